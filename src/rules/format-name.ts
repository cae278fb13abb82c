/** Subtypes and extensions that people know by another name. */
const FORMAT_NAMES: [RegExp, string][] = [
  [/^audio\/mpeg$/, "MP3"],
  [/^audio\/mp4$/, "M4A"],
  [/^\.jpg$/, "JPEG"],
  [/^text\/plain$/, "TXT"],
  [/^video\/quicktime$/, "MOV"],
  [/\/msword$/, "DOC"],
  [/\/vnd\.ms-excel$/, "XLS"],
  [/\/vnd\.ms-powerpoint$/, "PPT"],
  [/\.wordprocessingml\.document$/, "DOCX"],
  [/\.spreadsheetml\.sheet$/, "XLSX"],
  [/\.presentationml\.presentation$/, "PPTX"],
];

/** `.pdf` and `application/pdf` are "PDF". A wildcard or a rare vendor type has no such name. */
export const formatName = (type: string) =>
  FORMAT_NAMES.find(([pattern]) => pattern.test(type))?.[1] ??
  /^(?:\.|\w+\/(?:x-(?!icon))?)([a-z\d]{2,4})(?:\+xml)?$/.exec(type)?.[1]?.toUpperCase();
