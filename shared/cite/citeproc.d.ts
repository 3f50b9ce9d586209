declare module 'citeproc' {
  interface Sources {
    retrieveLocale(language: string): string;
    retrieveItem(id: string): unknown;
  }

  interface Engine {
    setOutputFormat(format: 'text'): void;
    updateItems(ids: string[]): void;
    makeBibliography(): [unknown, string[]];
  }

  const citeproc: { Engine: new (sources: Sources, style: string) => Engine };
  export default citeproc;
}
