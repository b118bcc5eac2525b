// A grammar lists its usual files and interpreters. The rest are here, in lower case, so that no page which only
// highlights has to download them. A name is left out if our grammar would be wrong for it, as Bash's is for `.cshrc`.

/** Whole names, perhaps with their folder, and globs. */
export const rareFiles: Record<string, string> = {
  awk: '*.auk *.mawk *.nawk',
  bash: `*.bats *.command *.pacscript *.sbatch *.slurm *.tmux *.tool *.zsh-theme .bash_aliases .bash_functions
    .bash_history .bash_logout .envrc .flaskenv .kshrc .tmux.conf .xinitrc .xsession .zlogin .zlogout .zprofile
    .zshenv bash_aliases bash_logout bash_profile bashrc gradlew kshrc man mvnw profile tmux.conf xinitrc xsession
    zlogin zlogout zprofile zshenv zshrc`,
  blade: '*.blade',
  c: '*.cats *.idc',
  clojure: '*.boot *.cl2 *.cljs.hl *.cljscm *.cljx *.hic riemann.config',
  coffeescript: '*._coffee *.iced',
  coq: '*.coq',
  css: '*.pcss *.postcss',
  docker: '*.containerfile',
  ejs: '*.ect *.jst',
  erb: '*.erb.deface',
  erlang: '*.app rebar.config.lock',
  gcode: '*.cnc *.gco',
  glsl: '*.fp *.frg *.fshader *.geo *.gshader *.vrx *.vs *.vsh *.vshader',
  haml: '*.haml.deface',
  haxe: '*.hxsl',
  ignore: '.aiexclude gitignore-global gitignore_global',
  ini: `*.container *.dof *.lektorproject *.prefs *.url .buckconfig .codespellrc .coveragerc .flake8 .gitreview
    .perlcriticrc .pylintrc buildozer.spec pylintrc vlcrc *.desktop .git/config git/config .aws/config
    .aws/credentials`,
  java: '*.jav',
  javascript: `*._js *.bones *.es6 *.jake *.javascript *.jsb *.jscad *.jsfl *.jslib *.jsm *.jspre *.jss *.njs *.pac
    *.sjs *.ssjs *.xsjs *.xsjslib jakefile`,
  json: `*.4dform *.4dproject *.avsc *.gltf *.har *.json-tmlanguage *.mcmeta *.sarif *.slnlaunch *.tfstate
    *.tfstate.backup *.topojson *.webapp *.yyp .all-contributorsrc .arcconfig .auto-changelog .autorc .c8rc
    .htmlhintrc .imgbotconfig .nycrc .secrets.baseline .tern-config .tern-project .watchmanconfig module.bazel.lock
    package.resolved pipfile.lock bun.lock composer.lock deno.lock flake.lock mcmod.info *.ipynb *.ndjson *.map
    *.code-workspace *.code-snippets .babelrc .eslintrc .jshintrc .jscsrc .prettierrc .swcrc .stylelintrc .releaserc
    .lintstagedrc .parcelrc`,
  kotlin: '*.ktm',
  latex: '*.aux *.ins *.mkii *.mkvi',
  'linker-script': 'ld.script',
  lisp: '*.ny *.podsl *.sexp',
  livescript: '*._ls',
  lua: '*.nse *.p8 *.pd_lua *.rbxs *.wlua',
  makefile: '*.makefile *.mkfile mkfile',
  markdown: '*.mdwn *.mkdn *.mkdown *.workbook contents.lr *.rmd *.qmd',
  markup: '*.hta *.html.hl *.xht',
  matlab: '*.matlab',
  nasm: '*.a51',
  nim: '*.nimrod',
  ocaml: '*.ml4 *.mll *.mly',
  perl: '*.perl *.ph *.plx .latexmkrc rexfile ack latexmkrc',
  php: '*.aw *.ctp *.phpt .php_cs .php_cs.dist phakefile',
  plsql: '*.bdy *.fnc *.spc *.tpb *.tps *.trg *.vw',
  puppet: 'modulefile',
  python: '*.lmi *.py3 *.pyde *.pyp *.pyt *.tac *.vpy *.xpy .gclient deps *.pyx *.pxd *.pxi',
  r: '*.rhistory *.rsx .rapp.history .rhistory expr-dist',
  raku: '*.6pl *.6pm *.nqp *.p6l *.p6m',
  rest: '*.rest.txt *.rst.txt',
  ruby: `*.builder *.eye *.god *.mspec *.prawn *.rabl *.rbuild *.rbx *.ruby *.thor *.watchr .pryrc .simplecov
    appraisals berksfile buildfile dangerfile deliverfile jarfile mavenfile puppetfile snapfile steepfile thorfile`,
  scala: '*.kojo *.mill',
  sql: '*.tab *.udf *.viw *.psql',
  starlark: 'workspace.bzlmod',
  tcl: '*.adp owh starfield',
  toml: 'mise.local.lock mise.lock',
  vbnet: '*.vbhtml',
  verilog: '*.veo',
  vhdl: '*.vhf *.vhi *.vho *.vhs *.vht *.vhw',
  vim: '*.vimrc *.vmb .nvimrc gvimrc nvimrc',
  wolfram: '*.mathematica *.cdf *.ma *.nbp',
  xml: `*.fsproj *.vbproj *.vcxproj *.props *.targets *.resx *.nuspec *.wsdl *.kml *.gpx *.storyboard *.xib *.iml
    *.xlf *.xliff *.fxml *.opml`,
  yaml: '*.mir *.reek *.rviz *.syntax *.yaml-tmlanguage glide.lock pixi.lock yarn.lock .kube/config .condarc'
}

export const rareShebangs: Record<string, string> = {
  apl: 'aplx',
  bash: 'mksh pdksh',
  gn: 'gn',
  haskell: 'runhugs',
  javascript: 'chakra d8 gjs js qjs rhino v8 v8-shell',
  jolie: 'jolie',
  jq: 'jaq jqjq jqq query-json',
  lisp: 'lisp ccl ecl',
  makefile: 'make',
  ocaml: 'ocamlrun',
  perl: 'cperl',
  python: 'py uv',
  ruby: 'macruby rbx',
  scheme: 'bigloo chicken r6rs',
  supercollider: 'scsynth',
  wolfram: 'wolfram wolframkernel math mathkernel mathematicascript wolframnb mathematica'
}

/** Turns one of these tables around, to give the language of each name. */
export function byName(lists: Record<string, string>): Map<string, string> {
  return new Map(Object.entries(lists).flatMap(([language, list]) => list.split(/\s+/).map((name) => [name, language])))
}
