import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{readRequirement}from"./chunk-3HSKDKM3.js";import"./chunk-TBSL3YYK.js";import"./chunk-7MCK5CV7.js";var reader={read,readExcerpt:lines=>read(lines.join(`
`))};function read(text){return text.replaceAll(/(^|[ \t])#.*/gm,"").replaceAll(/\\[ \t]*(\n|$)/g," ").split(`
`).map(line=>line.replace(/^\s*(?:-e|--editable)[\s=]+(?=\S+:)/,"").replace(/\s--[a-z].*/,"")).flatMap(readRequirement)}export{reader};
