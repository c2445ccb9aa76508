import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
var WIDE_MARKS=[["utf-32le",[255,254,0,0]],["utf-32be",[0,0,254,255]],["utf-16le",[255,254]],["utf-16be",[254,255]]],WINDOWS_1252="\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178",
utf8=new TextDecoder("utf-8",{ignoreBOM:!0});function decodeSaved(bytes){let wide=findMarkedEncoding(bytes)??sniffWideEncoding(bytes),{text,lossy}=wide?{text:decodeWide(bytes,wide),lossy:!1}:decodeNarrow(
bytes);return{text:dropPadding(text.replace(/^\uFEFF+/,"")).replace(/\r\n?/g,`
`),guessed:lossy}}function readSaved(bytes,name,log){let{text,guessed}=decodeSaved(bytes);return guessed&&log.warn(`${name} is not UTF-8. It was read as Windows-1252, so some letters may be wrong. Sav\
e it as UTF-8.`),text}function decodeSource(bytes){let wide=findMarkedEncoding(bytes);return wide?{text:decodeWide(bytes,wide),lossy:!0}:decodeNarrow(bytes)}function isBinary(bytes){if(findMarkedEncoding(
bytes)||!bytes.includes(0))return!1;let allowance=bytes.length/100;return count(bytes,byte=>byte===0)>2+allowance||count(bytes,isForeignToText)>allowance}function isForeignToText(byte){let isWhitespace=byte>=
9&&byte<=13;return byte>0&&byte<32&&!isWhitespace&&byte!==27}function findMarkedEncoding(bytes){return WIDE_MARKS.find(([,mark])=>startsWith(bytes,mark))?.[0]}function sniffWideEncoding(bytes){let content=bytes.
subarray(0,bytes.findLastIndex(byte=>byte!==0&&byte!==26)+1),zerosAt=offset=>count(content,(byte,at)=>byte===0&&at%4===offset);if(!content.includes(0))return;let[first,second,third,fourth]=[zerosAt(0),
zerosAt(1),zerosAt(2),zerosAt(3)],zeros=first+second+third+fourth;if(zeros<=2&&zeros<content.length/4)return;let units=Math.floor(content.length/4);return fourth>=units&&third>units/2?"utf-32le":first>=
units&&second>units/2?"utf-32be":second+fourth>=first+third?"utf-16le":"utf-16be"}function decodeWide(bytes,encoding){if(encoding==="utf-16le"||encoding==="utf-16be")return new TextDecoder(encoding).decode(
bytes.subarray(0,bytes.length-bytes.length%2));let view=new DataView(bytes.buffer,bytes.byteOffset,bytes.byteLength);return Array.from({length:Math.floor(bytes.length/4)},(_,unit)=>{let codePoint=view.
getUint32(unit*4,encoding==="utf-32le");return codePoint<=1114111?String.fromCodePoint(codePoint):"\uFFFD"}).join("").replace(/^\uFEFF/,"").toWellFormed()}function decodeNarrow(bytes){let content=startsWith(
bytes,[239,187,191])?bytes.subarray(3):bytes,text=tryUtf8(content);return text!==void 0?{text,lossy:!1}:{text:Array.from(splitLines(content),line=>tryUtf8(line)??decodeWindows1252(line)).join(""),lossy:!0}}
function tryUtf8(bytes){let text=utf8.decode(bytes);return!text.includes("\uFFFD")||Buffer.from(text).equals(bytes)?text:void 0}function decodeWindows1252(bytes){return Buffer.from(bytes).toString("la\
tin1").replace(/[\x80-\x9f]/g,character=>WINDOWS_1252.charAt(character.charCodeAt(0)-128))}function*splitLines(bytes){for(let start=0;start<bytes.length;){let end=bytes.indexOf(10,start)+1||bytes.length;
yield bytes.subarray(start,end),start=end}}function dropPadding(text){let end=text.length;for(;[0,26].includes(text.charCodeAt(end-1));)end--;return text.slice(0,end)}function startsWith(bytes,prefix){
return prefix.every((byte,at)=>bytes[at]===byte)}function count(bytes,matches){return bytes.reduce((total,byte,at)=>total+Number(matches(byte,at)),0)}export{decodeSaved,readSaved,decodeSource,isBinary};
