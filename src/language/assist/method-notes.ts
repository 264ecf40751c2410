interface MethodNote {
  readonly formula?: string;
  readonly meaning: string;
  readonly source?: string;
}

const POSITION = "p is a failure's plotting position.";
const MAZUCHELI = "as in Mazucheli, Ghitany and Louzada 2014";
const ADAM_SAZAK = "Adam and Sazak";
const BIASED = "It stays biased however large the sample is.";

/** More than the catalogue says of each method. One that is not here is explained from the catalogue alone. */
export const methodNotes: Readonly<Record<string, MethodNote | undefined>> = {
  mle: {
    formula: "Σ ln h(t) over failures − Σ H(t) over all units",
    meaning: "Maximises the likelihood. Use it for decisions: it has likelihood intervals.",
    source: MAZUCHELI,
  },
  mps: {
    formula: "Σ ln(F(tᵢ) − F(tᵢ₋₁))",
    meaning: "Makes the steps of F between failures as even as it can. It helps where the likelihood has no maximum.",
    source: "as in the R function fitMWD",
  },
  lse: { formula: "Σ (F(tᵢ) − pᵢ)²", meaning: `Minimises the squared gaps in F. ${POSITION}`, source: MAZUCHELI },
  wlse: {
    formula: "Σ wᵢ(F(tᵢ) − pᵢ)², wᵢ = (n + 1)²(n + 2) / (i(n − i + 1))",
    meaning: `Minimises the squared gaps in F, with more weight on the first and last failures. ${POSITION}`,
    source: MAZUCHELI,
  },
  ad: {
    formula: "−n − Σ (2i − 1)(ln F(tᵢ) + ln R(tₙ₊₁₋ᵢ)) / n",
    meaning: "Minimises a distance from the data that stresses the tails.",
    source: MAZUCHELI,
  },
  cvm: {
    formula: "1/(12n) + Σ (F(tᵢ) − (2i − 1)/(2n))²",
    meaning: "Minimises a distance from the data that weighs all failures alike.",
    source: MAZUCHELI,
  },
  rrx: {
    formula: "Σ (ln tᵢ − A − B·yᵢ)²",
    meaning: "Fits a line on probability paper by its errors in time. y is a failure's height on the paper.",
  },
  rry: {
    formula: "Σ (yᵢ − A − B·ln tᵢ)²",
    meaning: "Fits a line on probability paper by its errors in y, a failure's height on the paper.",
  },
  graphical: {
    formula: "ln wᵢ = β(ln tᵢ − ln α), wᵢ = ln(1 − ln(1 − i/(n + 1)))",
    meaning: `Finds α and β by regression, and takes λ = 1/α. ${BIASED}`,
    source: ADAM_SAZAK,
  },
  mml: {
    meaning: `Solves linearised likelihood equations in three rounds, from the graphical fit. ${BIASED}`,
    source: ADAM_SAZAK,
  },
  combined: {
    formula: "(graphical + mml) / 2",
    meaning: `Averages the two estimates of each parameter. ${BIASED}`,
    source: ADAM_SAZAK,
  },
  mwlse: {
    formula: "ln(−ln R) = shape·(ln(t − threshold) − ln scale)",
    meaning: "Finds the threshold from four times, and then the shape and scale by a weighted regression over bins.",
    source: "Ahmad 1994",
  },
};
