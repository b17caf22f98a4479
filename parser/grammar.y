/* The grammar of FlatZinc. The actions only pass parts to ModelBuilder, which gives them meaning.
   Faults are thrown, so there is no error recovery.

   Beyond the specification, it accepts items in any order, names before their declaration, `x[1]`,
   arrays of variables without a value, annotations and domains on parameters, and some forms that
   MiniZinc writes: `infinity`, sets joined by `union`, and values of any type in an annotation. */

%require "3.6"
%expect 0
%define api.pure full
%define api.prefix {flatzinc_}
%define api.token.prefix {TOKEN_}
%define api.token.raw
%define api.value.type {facet::parser::SemanticValue}
%define api.location.type {facet::parser::Position}
%locations

/* These tables find an error before any reduction hides a token that could have come next, so the
   list of expected tokens is exact, at no cost while the input is right. */
%define lr.type canonical-lr
%define lr.default-reduction consistent
%define parse.error custom

%param {void* scanner}
%parse-param {facet::parser::TextReader& reader} {facet::parser::ModelBuilder& builder}

%code requires {
#include "parser/text_reader.hpp"
}

%code {
#include <algorithm>
#include <limits>
#include <vector>

#include "parser/capacity.hpp"

using namespace facet::parser;

constexpr double infinity = std::numeric_limits<double>::infinity();

int flatzinc_lex(SemanticValue* value, Position* position, void* scanner);
char* flatzinc_get_text(void* scanner);

// A rule is where its first symbol is.
#define YYLLOC_DEFAULT(result, symbols, count) (result) = YYRHSLOC(symbols, (count) > 0 ? 1 : 0)

// The stack never moves to the heap, where a thrown error would leak it. Lists are left-recursive,
// so only nested annotations deepen it, by at most six symbols a level.
#define YYINITDEPTH static_cast<int>(6 * deepest_nesting + 100)
#define YYMAXDEPTH YYINITDEPTH
#define YYFREE(stack) static_cast<void>(stack)

// With custom syntax errors, Bison calls this only when the stack is full, which `nest` prevents.
static void flatzinc_error(const Position* position, void*, TextReader&, ModelBuilder& builder,
                           const char*) {
  builder.fail(*position, "annotations are nested too deeply");
}
}

%token END 0 "the end of the file"
%token <name> NAME "a name"
%token <integer> INTEGER "an integer"
%token <floating> FLOATING "a float"
%token STRING "a string"
%token TRUE "'true'" FALSE "'false'"
%token PREDICATE "'predicate'" CONSTRAINT "'constraint'" SOLVE "'solve'"
%token ARRAY "'array'" VAR "'var'" BOOL "'bool'" INT "'int'" FLOAT "'float'" SET "'set'" OF "'of'"
%token SATISFY "'satisfy'" MINIMIZE "'minimize'" MAXIMIZE "'maximize'"
%token OPEN_PARENTHESIS "'('" OPEN_BRACKET "'['" OPEN_BRACE "'{'"
%token DOTS "'..'" COMMA "','"
%token CLOSE_PARENTHESIS "')'" CLOSE_BRACKET "']'" CLOSE_BRACE "'}'"
%token COLON "':'" DOUBLE_COLON "'::'" EQUALS "'='" SEMICOLON "';'"
/* Outside the specification, so syntax errors do not suggest them. They must come last. */
%token UNION MINUS_INFINITY TO_INFINITY BAR ABSENT OF_ANNOTATION_TYPE

%type <expression> expression basic_expression literal number set basic_set unbounded_range
%type <expression> annotation_argument field boolean
%type <mark> arguments argument_list elements element_list numbers number_list
%type <mark> union_list annotation_arguments annotation_argument_list rows booleans
%type <integer> index_set

%%

model
  : %empty
  | model predicate
  | model declaration
  | model annotation_array
  | model constraint
  | model solve
  ;

/* Predicate declarations say nothing that the solver does not know. */

predicate
  : PREDICATE NAME OPEN_PARENTHESIS parameters CLOSE_PARENTHESIS annotations SEMICOLON {
      builder.drop_annotations();
    }
  ;

parameters
  : %empty
  | parameter_list
  | parameter_list COMMA
  ;

parameter_list
  : parameter annotations
  | parameter_list COMMA parameter annotations
  ;

parameter
  : basic_type COLON NAME
  | ARRAY OPEN_BRACKET parameter_index_sets CLOSE_BRACKET OF basic_type COLON NAME
  ;

parameter_index_sets
  : parameter_index_set
  | parameter_index_sets COMMA parameter_index_set
  ;

parameter_index_set
  : INT
  | INTEGER DOTS INTEGER
  ;

/* Declarations */

declaration
  : type COLON NAME annotations assignment SEMICOLON {
      reader.declaration.name = $3;
      reader.declaration.position = @3;
      builder.declare(reader.declaration);
    }
  ;

/* Strings or sets of Booleans. Only an annotation that means nothing to the solver can name them. */
annotation_array
  : ARRAY OPEN_BRACKET index_set CLOSE_BRACKET OF_ANNOTATION_TYPE NAME EQUALS annotation_argument
    SEMICOLON
  ;

assignment
  : %empty { reader.declaration.value.reset(); }
  | EQUALS expression {
      reader.declaration.value = $2;
      reader.declaration.value_position = @2;
    }
  ;

type
  : basic_type { reader.declaration.length.reset(); }
  | ARRAY OPEN_BRACKET index_set CLOSE_BRACKET OF basic_type { reader.declaration.length = $3; }
  ;

index_set
  : INTEGER DOTS INTEGER { $$ = builder.array_length({$1, $3}, @1); }
  ;

basic_type
  : value_type
  | VAR value_type { reader.declaration.type.is_variable = true; }
  ;

value_type
  : BOOL         { reader.declaration.type = {Kind::boolean, false, {}}; }
  | INT          { reader.declaration.type = {Kind::integer, false, {}}; }
  | FLOAT        { reader.declaration.type = {Kind::floating, false, {}}; }
  | SET OF INT   { reader.declaration.type = {Kind::int_set, false, {}}; }
  | SET OF FLOAT { reader.declaration.type = {Kind::float_set, false, {}}; }
  | SET OF set   { reader.declaration.type = {$3.kind, false, $3}; }
  | set {
      const Kind kind = $1.kind == Kind::int_set ? Kind::integer : Kind::floating;
      reader.declaration.type = {kind, false, $1};
    }
  ;

/* Constraints and the solve item */

constraint
  : CONSTRAINT NAME OPEN_PARENTHESIS arguments CLOSE_PARENTHESIS annotations SEMICOLON {
      builder.add_constraint($2, $4, @2);
    }
  ;

arguments
  : %empty { $$ = builder.mark(); }
  | argument_list
  | argument_list COMMA
  ;

argument_list
  : expression                     { $$ = builder.mark(); builder.push($1); }
  | argument_list COMMA expression { $$ = $1; builder.push($3); }
  ;

solve
  : SOLVE annotations SATISFY SEMICOLON { builder.set_solve(Goal::satisfy, {}, @1); }
  | SOLVE annotations MINIMIZE basic_expression SEMICOLON {
      builder.set_solve(Goal::minimize, $4, @1);
    }
  | SOLVE annotations MAXIMIZE basic_expression SEMICOLON {
      builder.set_solve(Goal::maximize, $4, @1);
    }
  ;

/* Expressions */

expression
  : basic_expression
  | OPEN_BRACKET elements CLOSE_BRACKET { $$ = builder.array($2); }
  ;

elements
  : %empty { $$ = builder.mark(); }
  | element_list
  | element_list COMMA
  ;

element_list
  : basic_expression                    { $$ = builder.mark(); builder.push_element($1, @1); }
  | element_list COMMA basic_expression { $$ = $1; builder.push_element($3, @3); }
  ;

basic_expression
  : literal
  | NAME                                    { $$ = builder.refer_to($1, @1); }
  | NAME OPEN_BRACKET INTEGER CLOSE_BRACKET { $$ = builder.refer_to_element($1, $3, @1); }
  ;

literal
  : boolean
  | INTEGER        { $$ = builder.pool().integer($1); }
  | FLOATING       { $$ = builder.pool().floating($1); }
  | MINUS_INFINITY { $$ = builder.pool().floating(-infinity); }
  | set
  ;

boolean
  : TRUE  { $$ = ExpressionPool::boolean(true); }
  | FALSE { $$ = ExpressionPool::boolean(false); }
  ;

set
  : basic_set
  | union_list { $$ = builder.set_union($1, @1); }
  ;

union_list
  : basic_set UNION basic_set  { $$ = builder.mark(); builder.push($1); builder.push($3); }
  | union_list UNION basic_set { $$ = $1; builder.push($3); }
  ;

basic_set
  : INTEGER DOTS INTEGER   { $$ = builder.pool().int_range($1, $3); }
  | FLOATING DOTS FLOATING { $$ = builder.pool().float_range($1, $3); }
  | INTEGER DOTS FLOATING  { $$ = builder.pool().float_range(static_cast<double>($1), $3); }
  | FLOATING DOTS INTEGER  { $$ = builder.pool().float_range($1, static_cast<double>($3)); }
  | OPEN_BRACE numbers CLOSE_BRACE { $$ = builder.set($2); }
  | unbounded_range
  ;


unbounded_range
  : MINUS_INFINITY TO_INFINITY  { $$ = builder.pool().int_range(-builder.infinite_bound(), largest_value); }
  | MINUS_INFINITY DOTS INTEGER { $$ = builder.pool().int_range(std::min(-builder.infinite_bound(), $3), $3); }
  | INTEGER TO_INFINITY         { $$ = builder.pool().int_range($1, std::max(builder.infinite_bound(), $1)); }
  | MINUS_INFINITY DOTS FLOATING { $$ = builder.pool().float_range(-infinity, $3); }
  | FLOATING TO_INFINITY         { $$ = builder.pool().float_range($1, infinity); }
  ;

numbers
  : %empty { $$ = builder.mark(); }
  | number_list
  | number_list COMMA
  ;

number_list
  : number                   { $$ = builder.mark(); builder.push($1); }
  | number_list COMMA number { $$ = $1; builder.push($3); }
  ;

number
  : INTEGER  { $$ = builder.pool().integer($1); }
  | FLOATING { $$ = builder.pool().floating($1); }
  ;

/* Annotations */

annotations
  : %empty
  | annotations annotation_head { builder.end_annotation(builder.mark()); }
  | annotations annotation_head OPEN_PARENTHESIS annotation_arguments CLOSE_PARENTHESIS {
      builder.end_annotation($4);
    }
  ;

annotation_head
  : DOUBLE_COLON NAME { builder.begin_annotation($2, @2); }
  ;

annotation_arguments
  : %empty { $$ = builder.mark(); }
  | annotation_argument_list
  | annotation_argument_list COMMA
  ;

annotation_argument_list
  : field                                { $$ = builder.mark(); builder.push($1); }
  | annotation_argument_list COMMA field { $$ = $1; builder.push($3); }
  ;

field
  : annotation_argument
  | NAME COLON annotation_argument    { $$ = $3; }
  | INTEGER COLON annotation_argument { $$ = $3; }
  ;

annotation_argument
  : literal
  | STRING                                  { $$ = builder.string(reader.string); }
  | NAME                                    { $$ = builder.look_up_in_annotation($1); }
  | NAME OPEN_BRACKET INTEGER CLOSE_BRACKET { $$ = builder.refer_to_element($1, $3, @1); }
  | NAME nested_parenthesis annotation_arguments CLOSE_PARENTHESIS {
      $$ = builder.nested_annotation($1, $3);
      --reader.depth;
    }
  | nested_bracket annotation_arguments CLOSE_BRACKET {
      $$ = builder.array($2);
      --reader.depth;
    }
  | nested_bracket BAR rows CLOSE_BRACKET {
      $$ = builder.array($3);
      --reader.depth;
    }
  /* A tuple or a record reads as an array, without the names of its fields. */
  | nested_parenthesis annotation_arguments CLOSE_PARENTHESIS {
      $$ = builder.array($2);
      --reader.depth;
    }
  | OPEN_BRACE booleans CLOSE_BRACE { $$ = builder.set($2); }
  | ABSENT                          { $$ = builder.nested_annotation(builder.intern("<>"), builder.mark()); }
  ;

rows
  : annotation_arguments BAR
  | rows annotation_arguments BAR { $$ = $1; }
  ;

booleans
  : boolean                { $$ = builder.mark(); builder.push(builder.pool().integer($1.payload)); }
  | booleans COMMA boolean { $$ = $1; builder.push(builder.pool().integer($3.payload)); }
  ;

nested_parenthesis
  : OPEN_PARENTHESIS { reader.nest(@1); }
  ;

nested_bracket
  : OPEN_BRACKET { reader.nest(@1); }
  ;

%%

static int yyreport_syntax_error(const yypcontext_t* context, void* scanner, TextReader& reader,
                                 ModelBuilder&) {
  yysymbol_kind_t tokens[YYNTOKENS];
  const int count = yypcontext_expected_tokens(context, tokens, YYNTOKENS);
  std::vector<std::string_view> expected;
  for (int i = 0; i < count && tokens[i] < YYSYMBOL_UNION; ++i) {
    expected.emplace_back(yysymbol_name(tokens[i]));
  }
  // The file may end only between items, where a dozen tokens could come next.
  if (count > 0 && tokens[0] == YYSYMBOL_YYEOF) {
    expected = {"a declaration", "a constraint", "a solve item"};
  }
  const bool is_at_end = yypcontext_token(context) == YYSYMBOL_YYEOF;
  reader.fail_syntax(is_at_end ? "" : flatzinc_get_text(scanner), expected,
                     *yypcontext_location(context));
}
