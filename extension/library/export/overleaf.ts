import { hasOtherScript } from '../../../shared/cite/latex/escape.ts';
import { overleafDocument } from './overleaf-document.ts';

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
