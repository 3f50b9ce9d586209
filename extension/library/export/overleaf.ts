import { hasOtherScript } from '../../../shared/cite/latex/escape.ts';

const OVERLEAF = 'https://www.overleaf.com/docs';

/** Opens a new Overleaf project that holds the entries as references.bib and prints them all. */
export function openInOverleaf(bibtex: string): void {
  const form = Object.assign(document.createElement('form'), {
    action: OVERLEAF,
    method: 'post',
    target: '_blank',
    hidden: true,
  });
  const fields = {
    encoded_snip: encodeURIComponent(overleafDocument(bibtex)),
    snip_name: 'main.tex',
    engine: hasOtherScript(bibtex) ? 'xelatex' : 'pdflatex',
  };
  for (const [name, value] of Object.entries(fields)) {
    form.append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }));
  }
  document.body.append(form);
  form.submit();
  form.remove();
}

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
