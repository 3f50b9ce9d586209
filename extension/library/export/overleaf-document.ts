/** Overleaf takes one file, so the document writes its own .bib. No exported entry can hold an `\end`. */
export function overleafDocument(bibtex: string): string {
  return String.raw`\begin{filecontents*}[overwrite]{references.bib}
${bibtex}\end{filecontents*}

\documentclass{article}
\usepackage{iftex}
\ifPDFTeX\usepackage[T1]{fontenc}\usepackage{lmodern}\fi
\usepackage{amssymb}
\usepackage[numbers]{natbib}
\usepackage{hyperref}

\begin{document}
\nocite{*}
\bibliographystyle{plainnat}
\bibliography{references}
\end{document}
`;
}
