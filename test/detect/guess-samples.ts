// Short texts written for these tests. Each is plainly in its language.
export const code = {
  bash: 'for file in *.log; do\n  if [ -s "$file" ]; then\n    gzip "$file" && echo "packed $file"\n  fi\ndone\n',
  c: '#include <stdio.h>\n\nint main(void) {\n  char *name = malloc(16);\n  printf("%s\\n", name);\n  return 0;\n}\n',
  cpp: '#include <vector>\n\ntemplate <typename T>\nstd::vector<T> twice(const T& value) {\n  return {value, value};\n}\n',
  csharp: 'using System;\n\npublic class Shelf\n{\n    public string Name { get; set; }\n}\n',
  css: '.shelf > a:hover {\n  color: #336;\n  margin: 0 4px;\n}\n',
  dart: "import 'dart:async';\n\nFuture<void> main() async {\n  final shelf = await Shelf.open();\n  print(shelf);\n}\n",
  diff: '@@ -1,3 +1,3 @@\n shelf\n-old line\n+new line\n',
  docker: 'FROM alpine:3.20\nRUN apk add --no-cache curl\nCOPY . /app\nCMD ["/app/run"]\n',
  elixir: 'defmodule Shelf do\n  def names(books) do\n    books |> Enum.map(& &1.name)\n  end\nend\n',
  go: 'func open(name string) (*Shelf, error) {\n\tfile, err := os.Open(name)\n\tif err != nil {\n\t\treturn nil, err\n\t}\n',
  graphql: 'type Shelf {\n  id: ID!\n  books(first: Int): [Book!]!\n}\n',
  haskell: 'import qualified Data.Map as Map\n\nnames :: [Book] -> Maybe String\nnames (x:xs) = Just $ name x\n',
  hcl: 'resource "aws_s3_bucket" "shelf" {\n  bucket = var.name\n  tags   = local.tags\n}\n',
  ini: '[server]\nhost = localhost\nport = 8080\n\n; what is kept\n[cache]\nenabled = yes\n',
  java: 'public class Shelf {\n  private final List<Book> books = new ArrayList<>();\n\n  @Override\n  public String toString() {\n',
  javascript:
    "const fs = require('fs')\n\nmodule.exports = function (name) {\n  console.log(fs.readFileSync(name))\n}\n",
  json: '{\n  "name": "shelf",\n  "books": [1, 2],\n  "open": true\n}\n',
  kotlin:
    'data class Book(val name: String)\n\nfun main() {\n    val books = listOf(Book("a"))\n    println(books)\n}\n',
  latex: '\\section{Shelves}\n\\begin{itemize}\n  \\item A \\emph{book}\n\\end{itemize}\n',
  lua: 'local function names(books)\n  for _, book in ipairs(books) do\n    print(book.name)\n  end\nend\n',
  makefile: '.PHONY: clean\n\nshelf: $(OBJS)\n\t$(CC) $(CFLAGS) -o $@ $^\n',
  markdown: '# Shelf\n\n## Install\n\n- Read [the guide](guide.md).\n- Run `shelf init`.\n',
  markup: '<ul class="shelf">\n  <li><a href="/books">Books</a></li>\n</ul>\n',
  matlab:
    'function y = shelf(x)\n% Sums each row.\ny = zeros(size(x, 1), 1);\nfor i = 1:numel(y)\n  y(i) = sum(x(i, :));\nend\n',
  objectivec: '@interface Shelf : NSObject\n@property (nonatomic, copy) NSString *name;\n- (void)open;\n@end\n',
  perl: 'use strict;\n\nsub names {\n  my ($self, @books) = @_;\n  return map { $_->{name} } @books;\n}\n',
  php: 'public function names(array $books): array\n{\n    return array_map($this->nameOf, $books);\n}\n',
  powershell: 'Get-ChildItem -Path $Shelf | ForEach-Object {\n    Write-Host $_.Name\n}\n',
  prolog: 'on_shelf(Book, [Book|_]).\non_shelf(Book, [_|Rest]) :-\n    on_shelf(Book, Rest).\n',
  python:
    'def names(self):\n    if self.books is None:\n        return []\n    return [book.name for book in self.books]\n',
  r: 'library(dplyr)\nbooks <- read.csv("books.csv")\nsummary(books$pages, na.rm = TRUE)\n',
  regex: '^(?:[a-z0-9_]+\\.)*[a-z]{2,6}\\s*(\\d+)?$',
  ruby: 'class Shelf\n  attr_reader :books\n\n  def names\n    @books.map { |book| book.name }\n  end\nend\n',
  rust: 'impl Shelf {\n    pub fn first(&self) -> Option<&Book> {\n        self.books.iter().next()\n    }\n}\n',
  scss: '$gap: 4px;\n\n.shelf {\n  @include rounded($gap);\n  &:hover { margin: $gap; }\n}\n',
  'shell-session': '$ npm install shelf\nadded 1 package in 2s\n$ ls\nnode_modules\n',
  sql: 'SELECT name, COUNT(*) FROM books\nWHERE pages > 100\nGROUP BY name;\n',
  swift: 'import Foundation\n\nfunc name(of book: Book?) -> String {\n    guard let book = book else { return "" }\n',
  toml: '[package]\nname = "shelf"\nversion = "0.1.0"\n\n[dependencies]\nlog = { version = "0.4" }\n',
  typescript: 'export interface Shelf {\n  name: string\n  books?: Book[]\n  open(at: number): Promise<void>\n}\n',
  verilog: 'module shelf(input clk, output reg [3:0] count);\n  always @(posedge clk) count <= count + 1;\nendmodule\n',
  yaml: 'services:\n  shelf:\n    image: shelf:latest\n    ports:\n      - "80:80"\n'
}

export const plain = {
  'a lone word': 'end\n',
  'a sentence': 'Thanks for the report. I will look at it tomorrow, if the trains are running.',
  'a letter':
    'Dear Sam,\n\nthe books came on Monday, and two of them were wet.\nCould you send them again?\n\nYours, Kim\n',
  German: 'Die Bücher kamen am Montag an, und zwei davon waren nass.\nKönnten Sie diese noch einmal schicken?\n',
  Japanese: '本は月曜日に届きましたが、二冊が濡れていました。もう一度送っていただけますか。\n',
  'a log': '2026-03-01 10:15:02 INFO  Server started on port 8080\n2026-03-01 10:15:09 WARN  Slow request (912 ms)\n',
  'an access log': '127.0.0.1 - - [01/Mar/2026:10:15:02 +0000] "GET /books HTTP/1.1" 200 512\n',
  'a system log': 'Mar  1 10:15:02 shelf sshd[812]: Connection closed by 127.0.0.1 port 50122 [preauth]\n',
  'a table': 'Title      Pages  Price\nEmma         474   8.99\nWalden       352   6.50\n',
  'comma-separated values': 'title,pages,price\nEmma,474,8.99\nWalden,352,6.50\n',
  'a list of files': '-rw-r--r-- 1 kim staff  512 Mar  1 10:15 notes\ndrwxr-xr-x 2 kim staff 4096 Mar  1 10:16 books\n'
}
