import type { Language } from "./language";

export const ENGLISH: Language = {
  terms: {
    name: "name, full name, your name",
    firstName: "first name, firstname, given name, forename, fore name",
    lastName: "last name, lastname, family name, surname, sur name",
    id: "id, no, nr, num, number, #, code",
    person: "worker, staff, employee, emp, person, people, student, member, who",
    role: "nurse, driver, doctor, teacher, swimmer, athlete, agent, volunteer, pupil, child, candidate, player, operator, member",
    source: "resource, machine, team, crew, truck, vehicle, plant, source, supplier, warehouse, from, week",
    workerLike:
      "reviewer, participant, applicant, camper, attendee, respondent, user, username, tutor, ta, mentee, resident, intern, " +
      "technician, engineer, consultant, contractor, pilot, referee, judge, instructor, assignee, guest, scholar, trainee",
    job: "job, task, shift, project, role, duty, slot, position, event, stroke, room, club, course, route, destination, to",
    jobLike:
      "paper, submission, topic, activity, workshop, session, site, customer, client, store, market, station, post, " +
      "placement, school, hospital, seminar, elective, section, assignment, order, item, lab, timeslot, period, table, class",
    day: "day, date, weekday",
    cost: "cost, score, price, pay, rate, time, hour, hr, rank, rating, value, weight, distance, km, mile, profit, minute, seconds",
    costLike:
      "bid, preference, pref, priority, point, affinity, utility, penalty, fit, suitability, similarity, match, ranking, " +
      "choice, availability, available, benefit, duration, fee, wage",
    mainCost: "cost, score, bid, preference, pref, rank, rating, profit, affinity, utility",
    shift: "early, late, night, mid, morning, afternoon, evening, am, pm, noon, lunch, overnight, weekend",
    dummy: "dummy, unassigned, outsource, outsourced, bench, spare, slack, other, nobody, agency, temp",
    max: "max, maximum, at most, up to, upper bound, upper limit",
    min: "min, minimum, at least, lower bound, lower limit",
    limit: "capacity, capacities, required, needed, quota, headcount, head count",
    places:
      "places, seats, slots, spots, spaces, vacancies, openings, positions, posts, limit, group size, class size, team size",
    supply: "supply, supplies, demand, available, requirement",
    stock:
      "stock, output, orders, production, inventory, need, availability, cap, most, quantity, qty, how many, cover, coverage, staffing",
    unit: "shift, job, task, duty, duties, load, size, people, staff, student, worker, volunteer, unit, assignment, day, children",
    span: "consecutive, row, straight, streak, run, gap, rest, break, off, daily, month",
    trait:
      "age, seniority, experience, fte, salary, wage, hourly, tenure, gpa, zip, zipcode, postcode, gender, sex, grade, " +
      "year, level, dob, birth, birthday, birthdate, hours, hrs, duration, workload, difficulty, priority, cohort",
    measure:
      "hour, hr, minute, mins, duration, length, effort, fee, wage, load, size, weight, height, point, credit, difficulty, " +
      "workload, fte, price, cost, rate, pay, salary, budget, contract, contracted, target, score, rating, rank, " +
      "distance, km, mile, time, value, volume, start, end, room, skill, class, team, group",
    ordinary: "price, miles, load, budget, contract, room, grade, level",
    detail:
      "team, class, form, group, department, dept, unit, ward, house, homeroom, section, role, title, type, category, status, " +
      "skill, qualification, language, location, site, city, address, region, school, major, programme, program, diet, " +
      "dietary, allergy, allergies, room, venue, building, subject",
    note: "note, comment, remark, description, reason, why, feedback, question, anything, info, information, details",
    stamp:
      "timestamp, time stamp, start time, completion time, submitted, submission date, modified, created",
    contact: "email, e mail, mail, phone, mobile, tel, telephone, contact",
    bystander:
      "parent, guardian, teacher, tutor, manager, supervisor, advisor, adviser, mentor, partner, friend, leader",
    total: "total, subtotal, objective, sumproduct, assigned, shipped, received",
    average: "average, avg, median, stdev, std dev, standard deviation, variance",
    sum: "sum, overall, all, tot",
    mean: "mean, overall",
    count: "count, votes, responses",
    extreme: "best, worst, lowest, highest, fastest, cheapest",
    key: "key, legend, scale, note, instructions",
    choice: "choice, pref, preference, wish",
    option: "pick, option, rank, priority, selection",
    ranking: "rank, ranking, ranked, order, preference, pref, choice, wish, wishes, priority, priorities",
    ticking: "available, availability, tick, check, apply, can, free, able",
    filler: "of, the, per, no, number, num, nr, #, n, in, a, for, each, total, allowed, weekly, week",
  },
  answers: {
    best: "preferred, prefer, preference, ideal, perfect, great, eager, excellent, love, love it, favourite, favorite, yes please, very good",
    good: "good, want, like, like it, interested",
    yes: "y, ok, okay, can, available, avail, free, willing, able, possible, fine, sure, acceptable",
    maybe:
      "maybe, if need be, ifneedbe, if needed, if necessary, if required, perhaps, possibly, tentative, in a pinch, fair, neutral",
    poor: "rather not, prefer not, not preferred, not ideal, poor, bad, last resort, dislike",
    no: "n, cannot, can't, can not, unavailable, not available, busy, conflict, coi, unable, not willing, not interested, not possible, no thanks, never, impossible",
    any: "any, anything, anywhere, either, whatever, no preference, no pref, don't mind, don't care, doesn't matter, any of them, undecided, not sure, either is fine, any is fine, anything is fine, any of these, no matter",
    none: "nothing, no choice, none of these, none of them, none of the above, no other, no second choice, no third choice, not applicable",
  },
  ordinals: "first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth",
  weekdays:
    "monday|mon|mo, tuesday|tue|tues|tu, wednesday|wed|weds|we, thursday|thu|thur|thurs|th, friday|fri|fr, saturday|sat|sa, sunday|sun|su",
};
