/** A run of text that pdflatex's fonts lack, with the letter before it in case it starts with an accent. */
const BEYOND_LATIN = /[A-Za-zÀ-ž]?[^ -ĥĨ-ťŨ-ž\n–—‘’“”…]+/gu;
/** Tried in turn for such text, and after them Noto's font for each script in `SHAPED_SCRIPTS` that occurs. */
const FALLBACK_FONTS = [
  "DejaVu Serif",
  "DejaVu Sans",
  "Noto Serif",
  "Arial Unicode MS",
  "Noto Serif CJK SC",
  "Droid Sans Fallback",
];
/** Their letters join or change places only if fontspec is told the script. */
const SHAPED_SCRIPTS = [
  "Arabic",
  "Hebrew",
  "Devanagari",
  "Bengali",
  "Gujarati",
  "Gurmukhi",
  "Kannada",
  "Malayalam",
  "Tamil",
  "Telugu",
  "Thai",
];

/** A figure is a paragraph of a fragment, or a page of a document, cut to its size. */
export function latexDocument(figures: readonly string[], packages: readonly string[], standalone: boolean): string {
  const foreign = figures.flatMap((figure) => figure.match(BEYOND_LATIN) ?? []).join("");
  if (!standalone) {
    const fonts = foreign
      ? "xelatex or lualatex with \\usepackage{fontspec} and a font that has these letters"
      : "\\usepackage[T1]{fontenc} under pdflatex";
    return `% Needs ${[...packages, fonts].join(", and ")}.\n${figures.join("\n\n")}`;
  }
  const scripts = SHAPED_SCRIPTS.filter((script) => hasScript(foreign, script));
  const inItsFont = (run: string): string => {
    const script = scripts.find((name) => hasScript(run, name));
    const codePoints = [...new Set(run)].map((character) => character.codePointAt(0));
    return `\\anyscript{${codePoints}}{${script ? `\\addfontfeature{Script=${script}}` : ""}${run}}`;
  };
  const sheets = figures.length > 0 ? figures.map((figure) => figure.replace(BEYOND_LATIN, inItsFont)) : ["\\strut"];
  return [
    ...(foreign ? ["% !TEX program = xelatex"] : []),
    "\\documentclass[border=6pt]{standalone}",
    "\\usepackage{iftex}",
    "\\ifPDFTeX\\usepackage[T1]{fontenc}\\usepackage{lmodern}\\else\\usepackage{fontspec}\\fi",
    ...packages,
    ...(foreign ? fontFallback([...FALLBACK_FONTS, ...scripts.map((script) => `Noto Sans ${script}`)]) : []),
    "\\newenvironment{sheet}{\\ignorespaces}{\\unskip}",
    "\\standaloneenv{sheet}",
    "\\begin{document}",
    ...sheets.map((sheet) => `\\begin{sheet}\n${sheet}\n\\end{sheet}`),
    "\\end{document}",
  ].join("\n");
}

function hasScript(text: string, script: string): boolean {
  return new RegExp(`\\p{Script=${script}}`, "u").test(text);
}

function fontFallback(fonts: readonly string[]): string[] {
  return [
    "% \\anyscript{code points}{text} sets the text in the first of these fonts that has those characters.",
    "\\newcommand\\anyscript[2]{{\\def\\wanted{#1}\\fallbacks#2}}",
    "\\newcommand\\fallbacks{}",
    "\\makeatletter",
    "\\newcommand\\tryfont[1]{\\@for\\point:=\\wanted\\do{\\iffontchar\\font\\point\\relax\\else\\upshape\\fontspec{#1}\\fi}}",
    "\\newcommand\\fallback[1]{\\ifPDFTeX\\else\\IfFontExistsTF{#1}{\\g@addto@macro\\fallbacks{\\tryfont{#1}}}{}\\fi}",
    "\\makeatother",
    ...fonts.map((font) => `\\fallback{${font}}`),
    "\\tracinglostchars=2",
  ];
}
