import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
function decodeBytes(text){return text.replace(/%([\da-f]{2})/gi,(_,hex)=>String.fromCharCode(Number.parseInt(hex,16)))}export{decodeBytes};
