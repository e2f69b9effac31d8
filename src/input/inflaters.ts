/** The part of fflate that compressed input needs. It is reached only through load-inflaters.cjs. */
export { Gunzip, Unzlib } from 'fflate';
