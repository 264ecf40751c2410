import { parseArgs } from "node:util";
import { InputError } from "../analysis/input-error";
import type { Key } from "../language/keys";
import { cite, suggest } from "../language/suggest";

/** The flags that every command takes. */
export const switches = [
  { name: "json", help: "Prints the result as JSON." },
  { name: "help", help: "Prints this help." },
  { name: "version", help: "Prints the version." },
] as const;

export const htmlFlag = {
  name: "html",
  help: "Writes a report with plots, as one web page, in place of the text. With -, prints it.",
} as const;

export interface CommandSyntax {
  readonly name: string;
  /** The keys that it takes as flags. */
  readonly keys: readonly Key[];
}

export interface Call {
  /** The command and its arguments as typed, less --html. */
  readonly words: readonly string[];
  /** Where to write a report. */
  readonly html?: string;
  readonly operands: readonly string[];
  /** The text given for each key. */
  readonly flags: Readonly<Record<string, string>>;
  readonly switches: ReadonlySet<(typeof switches)[number]["name"]>;
}

export function parseCall(command: CommandSyntax, args: readonly string[]): Call {
  // Not strict, because parseArgs's own messages suggest nothing.
  const { tokens, positionals } = parseArgs({
    args: [...args],
    options: {
      ...Object.fromEntries(
        command.keys.map(({ name, type }) => [name, { type: type.isSwitch ? "boolean" : "string" } as const]),
      ),
      html: { type: "string" },
      help: { type: "boolean", short: "h" },
    },
    strict: false,
    tokens: true,
  });
  const flags: Record<string, string> = {};
  const switchedOn = new Set<(typeof switches)[number]["name"]>();
  const words = [...args];
  let html: string | undefined;
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (token.name === htmlFlag.name) {
      html = reportName(token.value, html);
      words.splice(token.index, token.inlineValue ? 1 : 2);
      continue;
    }
    const key = command.keys.find(({ name }) => name === token.name);
    const toggle = switches.find(({ name }) => name === token.name);
    if (key) flags[key.name] = flagText(key, token.value, flags[key.name]);
    else if (!toggle) throw unknownFlag(command, token.rawName);
    else if (token.value !== undefined) throw new InputError(`--${toggle.name} takes no value.`);
    else switchedOn.add(toggle.name);
  }
  return { words: [command.name, ...words], html, operands: positionals, flags, switches: switchedOn };
}

function reportName(value: string | undefined, earlier: string | undefined): string {
  if (!value || value.startsWith("--")) throw new InputError("--html needs a file: --html report.html.");
  if (earlier !== undefined) throw new InputError("--html is given twice. Keep one.");
  return value;
}

function flagText(key: Key, value: string | undefined, earlier: string | undefined): string {
  if (key.type.isSwitch) {
    if (value !== undefined) throw new InputError(`--${key.name} takes no value.`);
    return "yes";
  }
  if (value === undefined || value.startsWith("--")) {
    throw new InputError(`--${key.name} needs a value: --${key.name} ${key.type.placeholder}. ${key.help}`);
  }
  // The answer to a question may switch off a column that was named.
  if (earlier === undefined || (key.name === "by" && value === "none")) return value;
  if (!key.type.isList) throw new InputError(`--${key.name} is given twice. Keep one.`);
  return `${earlier}, ${value}`;
}

function unknownFlag(command: CommandSyntax, typed: string): InputError {
  const names = [...command.keys, htmlFlag, ...switches].map(({ name }) => name);
  const meant = suggest(typed.replace(/^-+/, ""), names);
  const advice = meant ? `Did you mean “--${meant}”?` : `See “bathtub ${command.name} --help”.`;
  return new InputError(`No flag ${cite(typed)}. ${advice}`);
}
