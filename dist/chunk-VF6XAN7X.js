import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{stripVTControlCharacters}from"node:util";var PREFIX=/^\ufeff?(?:[^\t]{1,100}\t[^\t]{1,100}\t\ufeff?)?\[?\d{4}-\d\d-\d\d[T ][\d:.,]+Z?\]? ?/;function cleanLine(line){let text=line.replace(PREFIX,
"").trimEnd(),last=text.slice(text.lastIndexOf("\r")+1).replaceAll(/\^\[\[[\d;]*m/g,"");return last.includes("\x1B")?stripVTControlCharacters(last):last}var LONGEST_LINE=4e3;async function*readLogLines(chunks){let decoder,rest="",isInKey=!1,clean=lines=>lines.flatMap(raw=>{let line=cleanLine(raw.slice(0,LONGEST_LINE)),isRow=isInKey&&/^\s*[\w+/=]+$/.test(
line);return isInKey=isRow||line.includes("PRIVATE KEY-----"),isRow||line===""?[]:line});for await(let chunk of chunks){decoder??=new TextDecoder(chunk[0]===255||chunk[1]===0?"utf-16le":chunk[0]===254||
chunk[0]===0?"utf-16be":"utf-8");let text=rest+decoder.decode(chunk,{stream:!0}),lines=text.split(text.includes(`
`)?`
`:"\r");rest=(lines.pop()??"").slice(0,LONGEST_LINE),yield clean(lines)}yield clean([rest])}var CAUSE=/##\[error\]|\b(?:error|ERROR|Error|ERR!|fatal|FATAL|panic)(?:\[\w+\]| [A-Z]+\d+)?[:\]!]|\bFAIL(?:ED|URE)?\b|\w(?:Exception|Error)(?::|$)|^Traceback|panicked at|^\s*(?:not ok|[✗✕×●]|E {3})|^\w+: \(\d+\)|No space left|Segmentation fault|\bKilled\b/,
HINT=/\b(?:fail(?:ed|ure|ing)?|error|timed? ?out|refused|denied|cannot|could not|unable to|not found|vulnerabilit\w+)\b/i,STEP_END=/Process completed with exit code|marked build as failure|ERROR: Job failed/,
AROUND={before:3,after:8,beforeEnd:25},KEPT_AT_EACH_END=150,LONGEST_SHOWN=500,Ends=class{#first=[];#last=[];#keys=new Set;add(line){let key=keyOf(line);if(this.#keys.has(key))return!1;this.#keys.add(key),
(this.#first.length<KEPT_AT_EACH_END?this.#first:this.#last).push({...line,text:structuredClone(line.text)});let dropped=this.#last.length>KEPT_AT_EACH_END&&this.#last.shift();return dropped&&this.#keys.
delete(keyOf(dropped)),!0}get lines(){let all=[...this.#first,...this.#last];return all.flatMap((line,index)=>[line,...all.slice(-1-index,all.length-index)])}};function keyOf({text}){return text.replaceAll(
/\d+/g,"0").slice(-120)}async function excerptLog(chunks,bytes,redactor){let[ending,causes,around,hints]=[new Ends,new Ends,new Ends,new Ends],recent=[],number=0,toFollow=0,hasEnded=!1;for await(let lines of readLogLines(
chunks))for(let text of lines){if(/^##\[(end)?group\]/.test(text)&&!text.startsWith("##[group]Run "))continue;let line={number:++number,text};if(STEP_END.test(text)){for(let earlier of[...recent,line])
ending.add(earlier);hasEnded=!0,toFollow=0}else if(CAUSE.test(text)){if(causes.add(line)){for(let earlier of recent.slice(-AROUND.before))around.add(earlier);toFollow=AROUND.after}}else toFollow-- >0?
around.add(line):HINT.test(text)&&hints.add(line);recent.push(line)>AROUND.beforeEnd&&recent.shift()}if(!hasEnded)for(let line of recent)ending.add(line);let ranked=[...causes.lines.slice(0,20),...ending.
lines.slice(0,2*AROUND.beforeEnd),...causes.lines,...around.lines,...hints.lines];return await redactor.learn([...new Set(ranked)].map(({text})=>text).join(`
`)),fit(ranked,bytes,redactor)}function fit(ranked,bytes,redactor){let chosen=new Map,room=bytes;for(let line of ranked){let whole=redactor.mask(line.text),text=whole.length>LONGEST_SHOWN?`${whole.slice(
0,LONGEST_SHOWN/2)} \u2026 ${whole.slice(-LONGEST_SHOWN/2)}`.toWellFormed():whole,size=Buffer.byteLength(`${text}
\u22EF
`);chosen.has(keyOf(line))||size>room||(chosen.set(keyOf(line),{number:line.number,text}),room-=size)}return[...chosen.values()].sort((a,b)=>a.number-b.number).map(({number,text},index,all)=>index>0&&
all[index-1]?.number!==number-1?`\u22EF
${text}`:text).join(`
`)}function firstCause(excerpt){let lines=excerpt.split(`
`).filter(line=>!STEP_END.test(line)&&!/\b(DEBUG|INFO|WARN(ING)?)\b/.test(line));return(lines.find(line=>CAUSE.test(line))??lines.findLast(line=>HINT.test(line))??lines.at(-1)??"").replace("##[error]",
"").trim()}export{cleanLine,excerptLog,firstCause};
