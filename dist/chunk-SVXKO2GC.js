import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{require_dist}from"./chunk-N3N5DDGO.js";import{__toESM}from"./chunk-7MCK5CV7.js";var import_yaml=__toESM(require_dist(),1),OPENING=/^\s*---[^\S\n]*\n/,CLOSING=/^[^\S\n]*(?:---|\.\.\.)[^\S\n]*$/m,FIELD=/^["']?([\w-]+)["']?[^\S\n]*:(.*)$/s,IGNORABLE_LINE=/^\s*(#|$)/;function splitFrontmatter(text){
let{yaml,...rest}=cutFrontmatter(text);return{fields:yaml===void 0?{}:parseMapping(yaml)??parseEachField(yaml.split(`
`)),...rest}}function cutFrontmatter(text){let opening=OPENING.exec(text);if(!opening)return{body:text,unclosed:!1};let rest=text.slice(opening[0].length),closing=CLOSING.exec(rest),yaml=rest.slice(0,
closing?.index),first=yaml.split(`
`).find(line=>!IGNORABLE_LINE.test(line)),hasFields=first===void 0||FIELD.test(first.trim());if(!hasFields||!closing)return{body:text,unclosed:hasFields};let body=rest.slice(closing.index+closing[0].length+
1);return{yaml:opening[0].replaceAll(/[^\n]/g,"")+yaml,body,unclosed:!1}}function parseMapping(yaml){let document=(0,import_yaml.parseDocument)(yaml,{logLevel:"error",stringKeys:!0});if(!(document.errors.
length>0||document.warnings.length>0))try{let value=document.toJS();return typeof value=="object"&&value!==null?{...value}:void 0}catch{return}}function parseEachField(lines){let content=lines.filter(
line=>!IGNORABLE_LINE.test(line)),margin=content[0]?.search(/\S/)??0,entries=content.map(line=>line.slice(Math.min(margin,line.search(/\S/)))).join(`
`).split(/\n(?=["']?\w)/).flatMap(entry=>{let[,name,value=""]=FIELD.exec(entry)??[];if(name===void 0)return[];let parsed=parseMapping(`value: ${value}`);return[[name,parsed?parsed.value:readLoosely(value)]]});
return Object.fromEntries(entries)}function readLoosely(value){let lines=value.split(`
`).map(line=>line.replace(/\s#.*/,"").trim()).filter(Boolean);return lines.every(line=>/^-\s/.test(line))?lines.map(line=>line.slice(1).trim()):lines.join(" ")}import{posix}from"node:path";var FENCED_CODE=/^[ \t]*(?<fence>`{3,}|~{3,})[^`\n]*\n[\s\S]*?^[ \t]*\k<fence>/,INLINE_CODE=/(?<ticks>`+)[^\n]*?\k<ticks>/,COMMENT=/^[ \t]*<!--(?:(?!-->)[\s\S])*-->[ \t]*\n|<!--[\s\S]*?-->/,
INCLUDE=/(?<=^|[\s(*])@(?<target>[^\s`@()]+\.(?:md|mdc|mdx|markdown|rst))(?![\w/-]|\.\w)/,outsideCode=markup=>new RegExp(`${FENCED_CODE.source}|${INLINE_CODE.source}|${markup.source}`,"gim");function dropComments(markdown){
return markdown.replaceAll(outsideCode(COMMENT),match=>/^\s*<!--/.test(match)?"":match)}function findIncludes(markdown,path){return[...markdown.matchAll(outsideCode(INCLUDE))].flatMap(match=>match.groups?.
target??[]).filter(target=>!/^[/~]/.test(target)).map(target=>posix.join(posix.dirname(path),target)).filter(target=>!target.startsWith("../"))}function hasOnlyIncludes(markdown){return markdown.replaceAll(
new RegExp(INCLUDE,"gim"),"").trim()===""}export{splitFrontmatter,cutFrontmatter,dropComments,findIncludes,hasOnlyIncludes};
