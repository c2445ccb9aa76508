import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{printable}from"./chunk-UJQOKIKD.js";var terminalLog={info:message=>process.stderr.write(`${printable(message)}
`),warn:message=>process.stderr.write(`warning: ${printable(message)}
`)};function screenOf(stream){let{NO_COLOR,FORCE_COLOR}=process.env,forced=FORCE_COLOR!==void 0&&FORCE_COLOR!=="0";return{columns:stream.columns||100,colour:!NO_COLOR&&(forced||stream.isTTY&&stream.hasColors())}}
function printJson(value){let escapeCharacter=character=>`\\u${character.charCodeAt(0).toString(16).padStart(4,"0")}`;process.stdout.write(`${JSON.stringify(value,null,2).replaceAll(/[\u007f-\u009f\p{Bidi_Control}]/gu,
escapeCharacter)}
`)}function printText(text){process.stdout.write(`${printable(text)}
`)}export{terminalLog,screenOf,printJson,printText};
