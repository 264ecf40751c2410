import { type Connection, LSPErrorCodes, ResponseError, type TextEdit } from "vscode-languageserver";
import { declarationsAt, mentionAt, NOT_A_NAME, rename } from "../language/assist/data-names";
import { type Notebooks, rangeOf } from "./notebooks";

/** Goes to a data name, and renames it, across cells. */
export function serveDataNames(connection: Connection, notebooks: Notebooks): void {
  connection.onDefinition((params) => {
    const place = notebooks.find(params);
    if (!place) return [];
    return declarationsAt(place.texts, place.cursor).map((data) => ({
      uri: place.uris[data.cell],
      range: rangeOf(data),
    }));
  });

  connection.onPrepareRename((params) => {
    const place = notebooks.find(params);
    const mention = place && mentionAt(place.texts, place.cursor);
    if (!mention) return new ResponseError(LSPErrorCodes.RequestFailed, NOT_A_NAME);
    return { range: rangeOf(mention), placeholder: mention.name };
  });

  connection.onRenameRequest((params) => {
    const place = notebooks.find(params);
    if (!place) return null;
    const renaming = rename(place.texts, place.cursor, params.newName);
    if ("refusal" in renaming) return new ResponseError(LSPErrorCodes.RequestFailed, renaming.refusal);
    const changes: Record<string, TextEdit[]> = {};
    for (const each of renaming.places) {
      (changes[place.uris[each.cell]] ??= []).push({ range: rangeOf(each), newText: renaming.text });
    }
    return { changes };
  });
}
