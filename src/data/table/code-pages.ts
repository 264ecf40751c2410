// The tables of the legacy encodings are a third of all the code, and few files need them, so they are loaded apart.
export { analyse as likelyCodePages } from "chardet";
export { default as iconv } from "iconv-lite";
