/**
 * A grammar with about seven states for each kind of statement, and an input that uses them all.
 * Its first state has an item for each kind.
 */
exports.largeGrammar = (kinds) => {
  const numbers = Array.from({ length: kinds }, (_, i) => i);
  return {
    grammar: `%token ID ${numbers.map((i) => `K${i}`).join(" ")}
%%
list: %empty | list stmt;
stmt: ${numbers.map((i) => `s${i}`).join(" | ")};
expr: ID | '(' expr ')';
${numbers.map((i) => `s${i}: K${i} ID '=' expr ',' ';';`).join("\n")}
`,
    input: numbers.map((i) => `K${i} ID = ( ID ) , ;`).join("\n"),
  };
};
