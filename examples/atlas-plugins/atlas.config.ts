import { fileURLToPath } from 'node:url'
import { defineConfig } from '@plugwire/atlas/host'
import { bashSandbox } from './src/bash-sandbox'
import { duckdb } from './src/duckdb'
import { jira } from './src/jira'
import { yamlContext } from './src/yaml-context'

const semanticRoot = fileURLToPath(new URL('semantic', import.meta.url))
const { JIRA_URL = 'https://example.atlassian.net', JIRA_EMAIL, JIRA_TOKEN } = process.env

const setUp = `CREATE TABLE orders AS
  FROM (VALUES ('north', 120), ('north', 80), ('south', 45)) AS invented (region, total)`

export default defineConfig({
  semanticRoot,
  plugins: [
    duckdb({ setUp, semanticRoot }),
    yamlContext({ semanticRoot }),
    jira({ url: JIRA_URL, project: 'DATA', email: JIRA_EMAIL, token: JIRA_TOKEN }),
    bashSandbox,
  ],
})
