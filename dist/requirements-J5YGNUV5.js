import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as n}from"./chunk-AGGHDDSV.js";import"./chunk-5GAGBN7L.js";import{a as r}from"./chunk-EL2KSAR6.js";var d={read:t,readExcerpt:r(e=>t(e.join(`
`)),"readExcerpt")};function t(e){return e.replaceAll(/(^|[ \t])#.*/gm,"").replaceAll(/\\[ \t]*(\n|$)/g," ").split(`
`).map(a=>a.replace(/^\s*(?:-e|--editable)[\s=]+(?=\S+:)/,"").replace(/\s--[a-z].*/,"")).flatMap(n)}r(t,"read");export{d as reader};
