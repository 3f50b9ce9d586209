// Wrangler and esbuild bundle such a file as its bytes, and Vite as its address within the extension.
declare module '*.bcmap' {
  const table: ArrayBuffer | string;
  export default table;
}
