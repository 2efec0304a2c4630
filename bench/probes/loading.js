import { readFileSync } from "node:fs";
import { loadSources } from "../../src/grammar/load.js";
import { Diagnostics } from "../../src/messages/diagnostics.js";
import { decode } from "../../src/notation/decode.js";

export function load({ grammar, lexicon }) {
  const read = (path) => (path ? [decode(path, readFileSync(path), new Diagnostics())] : []);
  const open = (name) => read(name)[0];
  const loaded = loadSources(read(grammar), read(lexicon), {}, new Diagnostics(), { open });
  if (!loaded.grammar) throw new Error(loaded.diagnostics.find(({ severity }) => severity === "error").message);
  return loaded.grammar;
}
