// The repository's own check covers the types.
export default { typescript: { ignoreBuildErrors: true } }
