export const prologAtom = (text) => (/^[a-z]\w*$/.test(text) ? text : `'${text.replace(/['\\]/g, "\\$&")}'`);
