import{createRequire as __createRequire}from'node:module';const require=__createRequire(import.meta.url);
import{SecondLookError}from"./chunk-WV7CC7I5.js";var WriteRefused=class extends SecondLookError{name="WriteRefused";part;constructor(part,message,options){super(message,options),this.part=part}};export{WriteRefused};
