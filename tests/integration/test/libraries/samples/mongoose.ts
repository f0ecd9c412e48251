import { inspect } from "node:util";
import mongoose8 from "mongoose";
import mongoose9 from "mongoose9";
import type { Sample, Samples } from "../support/sample.js";

const ID = "507f1f77bcf86cd799439011";

function documentOf(mongoose): Sample {
  const schema = new mongoose.Schema(
    {
      name: { type: String, required: true },
      born: Date,
      tags: [String],
      address: { city: String, place: { floor: Number } },
      lines: [{ sku: String, count: Number }],
      boss: new mongoose.Schema({ name: String }, { _id: false }),
      scores: { type: Map, of: Number },
      extra: {},
      photo: Buffer,
    },
    // No model may wait for a database.
    { autoCreate: false, autoIndex: false, bufferCommands: false },
  );
  schema.virtual("shout").get(function () {
    return this.name.toUpperCase();
  });
  schema.methods.greet = function () {
    return `Hello, ${this.name} of ${this.address.city}`;
  };
  schema.methods.rename = function (name) {
    this.name = name;
  };
  const User = mongoose.model("User", schema);

  return {
    make: () =>
      User.hydrate({
        _id: ID,
        name: "Ann",
        born: new Date(5),
        tags: ["a", "b"],
        address: { city: "Oslo", place: { floor: 2 } },
        lines: [{ _id: ID, sku: "tea", count: 1 }],
        boss: { name: "Bo" },
        scores: { maths: 1 },
        extra: { list: [1] },
        photo: Buffer.from("hi"),
      }),
    reads: [
      (d) => [d.name, d.id, String(d._id), d.shout, d.greet(), d.born.getTime(), d.isNew],
      (d) => [d.get("address.city"), d.address.place.floor, d.address.toObject(), d.boss.name],
      (d) => [JSON.parse(JSON.stringify([d, d.address])), inspect(d).length, String(d).length],
      (d) => [d.toObject({ virtuals: true }).shout, d.toObject().tags.push("c"), d.toJSON().name],
      (d) => [
        d.isModified(),
        d.modifiedPaths(),
        (d.$getChanges ?? d.getChanges).call(d),
        d.$isEmpty("tags"),
        d.errors,
      ],
      (d) => [d.validateSync(), d.equals(d), d._id.equals(ID), d.populated("boss"), d.$isDeleted()],
      (d) => [
        [...d.tags],
        d.tags.join(),
        d.tags.includes("b"),
        d.tags.indexOf("b"),
        d.tags.toObject(),
      ],
      (d) => [[...d.tags.map((tag) => tag + 1)], [...d.tags.slice(1)], [...d.tags.filter(Boolean)]],
      (d) => [d.lines[0].sku, d.lines.id(ID).count, d.lines.find(Boolean).toObject().sku],
      (d) => [d.lines.toObject().length, d.lines[0].parent().name, JSON.stringify(d.lines)],
      (d) => [d.scores.get("maths"), d.scores.size, [...d.scores], d.scores.toJSON(), d.extra.list],
      (d) => [d.schema.path("name").instance, d.constructor.modelName, d instanceof User],
      (d) => [d.photo.toString(), d.photo.copy(Buffer.alloc(2)), Object.keys(d.address)],
      (d) => new User({ name: "Cy", tags: d.tags, address: d.address, boss: d.boss }).boss.name,
    ],
    writes: [
      (d) => (d.name = "Cy"),
      (d) => d.set("name", "Cy"),
      (d) => d.rename("Cy"),
      (d) => (d.address.place.floor = 3),
      (d) => d.tags.push("c"),
      (d) => d.tags.pull("a"),
      (d) => d.get("tags").addToSet("c"),
      (d) => d.lines[0].count++,
      (d) => d.lines.forEach((line) => line.set({ count: 5 })),
      (d) => d.lines.id(ID).deleteOne(),
      (d) => (d.boss.name = "Cy"),
      (d) => d.scores.set("art", 2),
      (d) => d.extra.list.push(2),
      (d) => d.born.setTime(6),
      (d) => d.photo.write("no"),
    ],
    state: (d) => Object.entries(d.toJSON({ flattenMaps: true })).sort(),
    mayKeepWrites: true,
  };
}

export const documents: Samples = {
  "a document of Mongoose 8": documentOf(mongoose8),
  "a document of Mongoose 9": documentOf(mongoose9),
};
