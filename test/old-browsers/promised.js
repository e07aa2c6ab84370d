/** The oldest version of each browser that the README promises, named as in MDN's data. */
export const promised = { chrome: '111', firefox: '113', safari: '16.4' };
