import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{declare}from"./chunk-TBSL3YYK.js";import"./chunk-7MCK5CV7.js";var DIRECTIVE=/^(module|go|toolchain|godebug|require|replace|exclude|retract|tool|ignore)(?=[\s(])\s*(.*)/,MAJOR_SUFFIX=/\/v\d+$|(?<=^gopkg\.in\/.*)\.v\d+$/,reader={read:text=>readLines(text.split(`
`)),readExcerpt:readLines};function readLines(lines){let block="require",ownPath="";return lines.flatMap(line=>{let code=line.replace(/\/\/.*/,"").replaceAll('"',"").trim(),[,directive=block,entry=code]=DIRECTIVE.
exec(code)??[];if(entry==="("&&(block=directive),directive==="module"&&entry!==""&&(ownPath=entry.replace(MAJOR_SUFFIX,"")),entry.includes("=>"))return readReplacement(entry);let[,path,version]=/^(\S+)\s+(v\d\S*)$/.
exec(entry)??[];return directive!=="require"||!path?[]:isNested(path.replace(MAJOR_SUFFIX,""),ownPath)?[declareModule(path,"local",version)]:[declareModule(path,/\/\/\s*indirect\b/.test(line)?"indirec\
t":"registry",version)]})}function isNested(a,b){return a.startsWith(`${b}/`)||b.startsWith(`${a}/`)}function readReplacement(entry){let[[path]=[],[target,version=""]=[]]=entry.split("=>").map(side=>side.
trim().split(/\s+/));return!path||!target?[]:version===""?[declareModule(path,"local",target)]:[target===path?declareModule(path,"indirect",version):declareModule(path,"remote",`${target} ${version}`)]}
function declareModule(path,origin,spec){return declare(path,origin,spec,{key:path.replace(MAJOR_SUFFIX,"")})}export{reader};
