// The language server reads no files: it asks the editor, which also knows remote and unsaved ones.

/** Answered with a list of `FolderEntry`. */
export const LIST_FOLDER = "bathtub/listFolder";
/** Answered with a `FileHead`, or null. */
export const READ_HEAD = "bathtub/readHead";

export interface FileRequest {
  /** The notebook's URI. */
  readonly notebook: string;
  /** As written in a cell. */
  readonly path: string;
}

export interface FileHead {
  readonly base64: string;
  readonly isWhole: boolean;
}
