/** Every file below a folder, by its path from there, put in by the build. */
declare module '*?files' {
  const files: Record<string, string>
  export default files
}
