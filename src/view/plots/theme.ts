export interface Theme {
  readonly text: string;
  readonly axis: string;
  readonly grid: string;
  /** For what the data say with no model, and for guides. */
  readonly neutral: string;
  /** After Okabe and Ito, whose colours stay apart for colour-blind readers. */
  readonly series: readonly string[];
}

const onLight = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#b87f00", "#3d9bd1", "#000000"];
const onDark = ["#56b4e9", "#e69f00", "#2fc79b", "#e394c1", "#f0e442", "#f07b2e", "#ffffff"];

export const themes = {
  light: { text: "#3b3b3b", axis: "#8c8c8c", grid: "#ebebeb", neutral: "#767676", series: onLight },
  dark: { text: "#cccccc", axis: "#7a7a7a", grid: "#333333", neutral: "#a0a0a0", series: onDark },
  contrastLight: { text: "#000000", axis: "#000000", grid: "#d0d0d0", neutral: "#292929", series: onLight },
  contrastDark: { text: "#ffffff", axis: "#ffffff", grid: "#444444", neutral: "#e6e6e6", series: onDark },
} satisfies Record<string, Theme>;
