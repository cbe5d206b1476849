/** A browser script or a style sheet, bundled and minified into text by the build. */
declare module '*?raw' {
  const text: string
  export default text
}
