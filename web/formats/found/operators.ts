import { DEFAULT_OPERATOR, OPERATOR_NAMES } from "../../../wasm/index.ts";
import { plainName } from "./names.ts";

/** The paper's operator at λ = 1/2. */
export const AVERAGE = "average";

/** Each name with its other spellings. One that the core lacks is here so that it is refused by name. */
const SPELLINGS = [
  "min minimum imin ∧ tm godel goedel zadeh",
  "product prod tp algebraic goguen",
  "lukasiewicz tl bounded boundeddifference",
  "dubois-prade duboisandprade",
  "sugeno-weber webersugeno",
  "average av avg mean arithmeticmean",
  "drastic",
  "nilpotentminimum",
];

/** Compositions whose outer operation is no maximum, or whose inner one is no t-norm. */
const OTHERS =
  /^(?:(?:min|inf|addition)(?:max|min|prod|product|plus|→|α)|max(?:max|plus)|minimax|bipolar)(?:composition)?$/;
const PHRASE =
  /^(max(?:imum)?|sup|∨|tnorm(?:is|of)?(?:the)?)?(.+?)((?:product|t?norm|composition|operator|family)s?){0,3}$/;

/**
 * The operator that a phrase such as "max-prod" or "Yager's t-norm" names, which the core may lack.
 * In prose a name needs such words around it, since most are also people's names or common words.
 */
export function operatorNamed(phrase: string, isProse = false): string | undefined {
  const letters = plainName(phrase)
    .replace("ł", "l")
    .replace(/'s|[-.'∘/]/g, "");
  if (OTHERS.test(letters)) return phrase;
  const [, before, name = "", after] = PHRASE.exec(letters) ?? [];
  if (before && /^(?:·|dot|times)$/.test(name)) return "product";
  const entry = [...OPERATOR_NAMES, ...SPELLINGS].find((names) => names.replaceAll("-", "").split(" ").includes(name));
  const [known] = entry?.split(" ") ?? [];
  return !isProse || before || after || known === "lukasiewicz" || known === DEFAULT_OPERATOR ? known : undefined;
}
