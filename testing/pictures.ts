/** The first bytes of a PNG, which is all that the server looks at, and some that make it unique. */
export const png = (text = '') => Buffer.from(`\x89PNG\r\n\x1a\n${text}`, 'latin1');
