/* The tokens of FlatZinc. No token's text outlives the next: names are interned and literals
   decoded at once, so the input passes through one small buffer. */

%top{
// Flex rescans a token that outgrows its buffer. Filling the buffer each time keeps that linear.
#define YY_READ_BUF_SIZE (1 << 30)
}

%option reentrant bison-bridge bison-locations prefix="flatzinc_"
%option extra-type="facet::parser::TextReader*"
%option full 8bit batch never-interactive nodefault warn
%option noyywrap noinput nounput nounistd

%{
#include <memory>
#include <new>

#include "grammar.hpp"
#include "parser/escape.hpp"
#include "parser/literals.hpp"

#define YYSTYPE FLATZINC_STYPE
#define YYLTYPE FLATZINC_LTYPE

#define YY_INPUT(buffer, count, capacity) \
  count = static_cast<int>(yyextra->source.read(buffer, static_cast<std::size_t>(capacity)))
#define YY_USER_ACTION *yylloc = yyextra->advance(yyleng);
// Flex gives up only when memory runs out. Its own handler, named here so that it counts as used,
// would end the process.
#define YY_FATAL_ERROR(message) (static_cast<void>(&yy_fatal_error), throw std::bad_alloc())

#define TOKEN std::string_view(yytext, static_cast<std::size_t>(yyleng))
%}

digits       [0-9]+
exponent     [Ee][-+]?{digits}
word_part    [A-Za-z0-9_]
string_part  [^"\\\r\n\0]|\\[^\r\n\0]

%%

[ \t\f\v]+    {}
\r\n|\r|\n    { yyextra->position = {yylloc->line + 1, 1}; }
%[^\r\n\0]*   { yyextra->discount_continuation_bytes(TOKEN); }

"array"       { return TOKEN_ARRAY; }
"bool"        { return TOKEN_BOOL; }
"constraint"  { return TOKEN_CONSTRAINT; }
"false"       { return TOKEN_FALSE; }
"float"       { return TOKEN_FLOAT; }
"int"         { return TOKEN_INT; }
"maximize"    { return TOKEN_MAXIMIZE; }
"minimize"    { return TOKEN_MINIMIZE; }
"of"          { return TOKEN_OF; }
"predicate"   { return TOKEN_PREDICATE; }
"satisfy"     { return TOKEN_SATISFY; }
"set"         { return TOKEN_SET; }
"solve"       { return TOKEN_SOLVE; }
"true"        { return TOKEN_TRUE; }
"union"       { return TOKEN_UNION; }
"var"         { return TOKEN_VAR; }

"("   { return TOKEN_OPEN_PARENTHESIS; }
")"   { return TOKEN_CLOSE_PARENTHESIS; }
"["   { return TOKEN_OPEN_BRACKET; }
"]"   { return TOKEN_CLOSE_BRACKET; }
"{"   { return TOKEN_OPEN_BRACE; }
"}"   { return TOKEN_CLOSE_BRACE; }
","   { return TOKEN_COMMA; }
":"   { return TOKEN_COLON; }
"::"  { return TOKEN_DOUBLE_COLON; }
";"   { return TOKEN_SEMICOLON; }
"="   { return TOKEN_EQUALS; }
".."  { return TOKEN_DOTS; }

  /* `infinity` is not reserved, so it is a token only with a sign or as a bound of a range. */
"-infinity"                { return TOKEN_MINUS_INFINITY; }
".."[ \t]*"+"?"infinity"   { return TOKEN_TO_INFINITY; }

  /* MiniZinc writes these for the arguments of annotations. */
"|"   { return TOKEN_BAR; }
"<>"  { return TOKEN_ABSENT; }
"of"" "+("string"|"set"" "+"of"" "+"bool")" "*":" { return TOKEN_OF_ANNOTATION_TYPE; }

'[^'\x00-\x1f\x7f]+' {
  yyextra->discount_continuation_bytes(TOKEN);
  yylval->name = yyextra->builder.intern(facet::parser::escaped(TOKEN));
  return TOKEN_NAME;
}
[A-Za-z_]{word_part}* {
  yylval->name = yyextra->builder.intern(TOKEN);
  return TOKEN_NAME;
}

-?({digits}|0x[0-9A-Fa-f]+|0o[0-7]+) {
  yylval->integer = yyextra->integer(TOKEN, *yylloc);
  return TOKEN_INTEGER;
}

-?{digits}(\.{digits}{exponent}?|{exponent}) {
  yylval->floating = yyextra->floating(TOKEN, *yylloc);
  return TOKEN_FLOATING;
}

-?{digits}(\.{digits})?{word_part}+ { yyextra->fail_malformed_number(TOKEN, *yylloc); }

\"{string_part}*\" {
  yyextra->discount_continuation_bytes(TOKEN);
  facet::parser::decode_string(TOKEN.substr(1, TOKEN.size() - 2), yyextra->string);
  return TOKEN_STRING;
}

\"{string_part}* { yyextra->builder.fail(*yylloc, "the string has no closing quote"); }

.[\x80-\xbf]* { yyextra->fail_stray_character(TOKEN, *yylloc); }

<<EOF>> {
  *yylloc = yyextra->position;
  return TOKEN_END;
}

%%

facet::parser::Model facet::parser::TextReader::read() {
  yyscan_t scanner = nullptr;
  if (yylex_init_extra(this, &scanner) != 0) throw std::bad_alloc();
  const std::unique_ptr<void, int (*)(yyscan_t)> owner(scanner, yylex_destroy);
  flatzinc_parse(scanner, *this, builder);
  if (position.line == 1 && position.column == 1) builder.fail(position, "the file is empty");
  return builder.finish(position);
}
