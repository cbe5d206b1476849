// Preloaded into the built command, so that it prints its definition and does not run.
import { createRequire } from 'node:module'

const { Command } = createRequire(process.argv[1])('commander')

const kindOf = ({ required, optional, variadic }) =>
  variadic ? 'several' : required ? 'one' : optional ? 'optional' : 'none'

function describe(command, path) {
  const own = {
    arguments: command.registeredArguments.map(({ required }) =>
      required ? 'required' : 'optional',
    ),
    flags: Object.fromEntries(
      command.options.flatMap((option) =>
        [option.short, option.long]
          .filter(Boolean)
          .map((flag) => [flag, { value: kindOf(option), required: option.mandatory }]),
      ),
    ),
  }
  return [[path, own], ...command.commands.flatMap((sub) => describe(sub, `${path} ${sub.name()}`))]
}

Command.prototype.parseAsync = async function print() {
  console.log(JSON.stringify(Object.fromEntries(describe(this, this.name()))))
}
