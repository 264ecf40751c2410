export const file = (content) => ({ name: "pumps.csv", bytes: Buffer.from(content) });
export const inline = (text) => ({ name: "lab", text, inline: true });

export function times(table, column = 0) {
  const { parse } = table.numbers(column);
  const values = [];
  table.forEachRow((cells) => values.push(parse(cells[column])));
  return values;
}
