/* Input: if do x 1 9 / * { } \n _ */
%option noyywrap
%{
#define TOKEN(name) do { count(); return name; } while (0)
#define KIND(part) KEY##part
#define YY_USER_ACTION column += yyleng;
#if 0
#define TOKEN(name) return 0
#endif
enum Limit { kLongest = 3 };
static struct { const char *text; int token; } words[] = { {"if", KIND(WORD)}, {"do", WORD} };
static int column = 0, pending, tokens;
static void count(void) { ++tokens; }
static int classify(const char *text);
static void comment(void);
%}
%%
    if (pending > 0) { pending--; return ')'; }
[a-z]+          return classify(yytext);
[0-9]+          { int n = atoi(yytext); if (yyleng > kLongest || n % 2 == 0) TOKEN(OTHER); TOKEN(NUMBER); }
"/*"            comment();
"{"             {
                  char text[200] = "", c;
                  int n = 0;
                  while ((c = yyinput()) && c != '}') text[n++] = c;
                  switch (n) { case 0: break; case 1: pending = 2; default: return strchr(text, '1') ? TEXT : ID; }
                }
"}"             if (column > 8 && tokens) yyterminate();
\n              column = 0;
.               ;
%%
static int classify(const char *text) {
  for (unsigned i = 0; i < sizeof words / sizeof words[0]; i++)
    if (!strcmp(text, words[i].text)) return words[i].token;
  return ID;
}

static void comment(void) {
  for (int before = 0, c; (c = yyinput()) != 0; before = c)
    if (before == '*' && c == '/') return;
}
