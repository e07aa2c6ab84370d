const grammars = {
  html: /(?<comment><!--.*?-->)|(?<tag><\/?[a-z][\w-]*|(?<!=)>)|(?<attribute>[\w-]+(?==["']))|(?<string>"[^"]*"|(?<==)'[^']*'|'[^'\n]*')/g,
  js: /(?<comment>\/\/.*|\/\*[^]*?\*\/)|(?<string>'[^']*'|`[^`]*`)|\b(?<keyword>import|from|export|function|const|return|for|of)\b/g,
};

/** Source code in pieces of text, with `wrap(kind, text)` in place of each that has a colour. */
export function tokens(source, language, wrap) {
  if (!Object.hasOwn(grammars, language)) return [source];
  const pieces = [];
  let end = 0;
  for (const { 0: text, index, groups } of source.matchAll(grammars[language])) {
    const kind = Object.keys(groups).find((name) => groups[name]);
    pieces.push(source.slice(end, index), wrap(kind, text));
    end = index + text.length;
  }
  return [...pieces, source.slice(end)];
}
