import fc from "fast-check";
import { expect, test } from "vitest";
import { shortDecimal } from "../../src/data/table/numbers";

test("a short decimal is read to the last bit as the language reads it", () => {
  const texts = fc.stringMatching(/^\d{1,7}(\.\d{1,7})?$/);
  fc.assert(
    fc.property(texts, (text) => {
      expect(shortDecimal(text, ".")).toBe(Number(text));
      expect(shortDecimal(text.replace(".", ","), ",")).toBe(Number(text));
    }),
    { numRuns: 5000, seed: 1 },
  );
});

test.each(["", ".", "1.", ".5", "1.2.3", "1,5", "-1", "1e3", "12+", "1234567890123456"])(
  "%j is left to the full reader",
  (text) => {
    expect(shortDecimal(text, ".")).toBeNaN();
  },
);
