import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{declare}from"./chunk-TBSL3YYK.js";import"./chunk-7MCK5CV7.js";var COMMENT=/("[^"\n]*"|'[^'\n]*')|#.*|^=begin[\s\S]*?^=end/gm,GEM=/(?:^|[{;])\s*gem[\s(]+["']([\w.-]+)["'](.*)/,SOURCE_OPTION=/\b(git|github|gitlab|bitbucket|gist|path)["']?(?::|\s*=>)\s*(?:["']([^"']*))?/,
SOURCE_BLOCK=/^(\s*)(git|github|path)[\s(]+["']([^"']*).*\bdo\s*$/,RANGE=/(?<=[,[]\s*["'])[~<>=!\s]*\d[^"']*/g,reader={read,readExcerpt:lines=>read(lines.join(`
`))};function read(text){let statements=text.replaceAll(COMMENT,"$1").replaceAll(/([,(\\])[ \t]*\n/g,"$1 ").split(`
`),block;return statements.flatMap(statement=>{let[,indent,blockKind,blockAddress]=SOURCE_BLOCK.exec(statement)??[];blockKind?block={...toSource(blockKind,blockAddress),end:`${indent}end`}:statement.trimEnd()===
block?.end&&(block=void 0);let[,name,rest=""]=GEM.exec(statement)??[];if(!name)return[];let[,kind,address]=SOURCE_OPTION.exec(rest)??[],source=kind?toSource(kind,address):block;return[declare(name,source?.
origin??"registry",source?.spec??rest.match(RANGE)?.join(", "))]})}function toSource(kind,address=kind){return{origin:kind==="path"?"local":"remote",spec:address}}export{reader};
