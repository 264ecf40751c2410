/** Each name is that of a notebook in examples/. */
export const exampleNotebooks = [
  { name: "aarset", label: "A first look", description: "Every model on Aarset’s 50 devices" },
  { name: "fleet", label: "From a fleet to a decision", description: "When to replace, and how many spares to order" },
  { name: "modes", label: "Failure modes", description: "Which cause of failure to fix first" },
  { name: "stress", label: "An accelerated test", description: "Life in use, from a test under heat and voltage" },
  { name: "warranty", label: "Warranty returns", description: "How many will come back next year" },
  { name: "plan", label: "A test plan", description: "How many units to test, and for how long" },
  { name: "repairs", label: "Repairable systems", description: "Whether repairs are becoming more frequent" },
  { name: "adam-sazak", label: "Adam and Sazak", description: "Graphical, MML and combined estimates of xie" },
  { name: "ahmad", label: "Ahmad 1994", description: "The three-parameter Weibull on flood levels" },
  { name: "fitmwd", label: "fitMWD", description: "Four estimates of lai, as in R" },
  { name: "gasmi-berzig", label: "Gasmi and Berzig 2011", description: "sarhan-zaindin under type I censoring" },
  { name: "mazucheli", label: "Mazucheli, Ghitany and Louzada 2014", description: "Five estimates of chen" },
] as const;
