/** Dates, times and weekdays. A function never sees a cell's format, so a date is known only by its size. */
import type { Name } from "../types";
import { tidy } from "./cell";

const [FIRST_DATE, LAST_DATE] = [36_526, 73_050];
const SERIAL_OF_1970 = 25_569;
const MINUTES_A_DAY = 1440;

/** A date serial from 2000 to 2099. */
export function isDate(value: unknown): value is number {
  return typeof value === "number" && value >= FIRST_DATE && value <= LAST_DATE;
}

export function dateOf(serial: number): Date {
  return new Date(Math.round((serial - SERIAL_OF_1970) * MINUTES_A_DAY) * 60_000);
}

/** A heading as it stands in a joined name: `2027-01-04`, `09:00`, both, or its own text. */
export function spell(name: Name): string {
  if (typeof name === "string") return tidy(name);
  const isTime = name > 0 && name < 1;
  if (!isTime && !isDate(name)) return String(name);
  const [day, time] = dateOf(name).toISOString().slice(0, 16).split("T");
  return isTime ? time : time === "00:00" ? day : `${day} ${time}`;
}

const WEEKDAYS = [
  "monday,mon,mo,thứ hai,thứ 2,t2,montag,lunes,lun,lundi,segunda,segunda-feira,seg,senin,sen",
  "tuesday,tue,tues,tu,thứ ba,thứ 3,t3,dienstag,di,martes,mar,mardi,terça,terça-feira,ter,selasa,sel",
  "wednesday,wed,we,thứ tư,thứ 4,t4,mittwoch,mi,miércoles,mié,mercredi,mer,quarta,quarta-feira,qua,rabu,rab",
  "thursday,thu,thur,thurs,th,thứ năm,thứ 5,t5,donnerstag,do,jueves,jue,jeudi,jeu,quinta,quinta-feira,qui,kamis,kam",
  "friday,fri,fr,thứ sáu,thứ 6,t6,freitag,viernes,vie,vendredi,ven,sexta,sexta-feira,sex,jumat,jum",
  "saturday,sat,sa,thứ bảy,thứ 7,t7,samstag,sábado,sáb,samedi,sam,sabtu,sab",
  "sunday,sun,su,chủ nhật,cn,sonntag,so,domingo,dom,dimanche,dim,minggu,min",
].map((forms) => forms.split(","));

/** 0 for Monday, if the whole text is a weekday's name or its short form. */
export function weekdayOf(text: string): number | undefined {
  const word = tidy(text).normalize("NFC").toLowerCase().replace(/[.,]$/, "");
  const day = WEEKDAYS.findIndex((forms) => forms.includes(word));
  return day < 0 ? undefined : day;
}
