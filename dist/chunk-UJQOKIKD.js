import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var UNPRINTABLE=/(?![\n\t])[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}]/gu;function printable(text){return text.toWellFormed().replace(UNPRINTABLE,character=>{let hex=character.charCodeAt(0).toString(16);return hex.
length<=2?`\\x${hex.padStart(2,"0")}`:`\\u${hex.padStart(4,"0")}`})}export{printable};
