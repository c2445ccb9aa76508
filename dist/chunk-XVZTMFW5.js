import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{digest}from"./chunk-ZXWTED5X.js";function fill(template,values){return template.replaceAll(/\{\{#(\w+)\}\}\n?([\s\S]*?)\{\{\/\1\}\}\n?/g,(_,name,body)=>values[name]?body:"").replaceAll(/\{\{(\w+)\}\}/g,(whole,name)=>Object.hasOwn(values,
name)?values[name]??"":whole).trim()}function fence(text){let tag=`data-${digest(text).slice(0,6)}`;for(;text.includes(tag);)tag=`data-${digest(tag,text).slice(0,6)}`;return`<${tag}>
${text}
</${tag}>`}export{fill,fence};
