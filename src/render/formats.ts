/** The names of the formats of trees and structures. The first of a list is the default. */

/** These make one document of everything that they are given. */
export const PICTURE_FORMATS = ["svg", "latex", "dot"] as const;
/** These show the instances and the meaning of a parse, and no features. */
const INSTANCE_FORMATS = ["mrs", "derivation"] as const;
export const TREE_FORMATS = ["text", "bracket", ...PICTURE_FORMATS, ...INSTANCE_FORMATS] as const;
export const PARSE_FORMATS = ["text", "bracket", "json", "xml", ...PICTURE_FORMATS, ...INSTANCE_FORMATS] as const;

export type PictureFormat = (typeof PICTURE_FORMATS)[number];
export type ParseFormat = (typeof PARSE_FORMATS)[number];

export const isPicture = (format: string): format is PictureFormat => PICTURE_FORMATS.some((it) => it === format);
export const showsInstances = (format: string): boolean => INSTANCE_FORMATS.some((it) => it === format);
