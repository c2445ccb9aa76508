import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{a as n}from"./chunk-YUU7T2SJ.js";import"./chunk-6RYTDNF5.js";import{a as r}from"./chunk-LSGF6QBF.js";var d={read:t,readExcerpt:r(e=>t(e.join(`
`)),"readExcerpt")};function t(e){return e.replaceAll(/(^|[ \t])#.*/gm,"").replaceAll(/\\[ \t]*(\n|$)/g," ").split(`
`).map(a=>a.replace(/^\s*(?:-e|--editable)[\s=]+(?=\S+:)/,"").replace(/\s--[a-z].*/,"")).flatMap(n)}r(t,"read");export{d as reader};
