package org.insula.io.gis;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import org.insula.core.ObjectClass;
import org.insula.core.shape.Cover;
import org.insula.core.shape.Line.Kind;

/**
 * What a layer or a record shows, with the words that give it away. The first that matches counts.
 */
enum Theme {
  BUILDING(
      ObjectClass.BUILDING,
      Kind.OTHER,
      Cover.GROUND,
      1,
      """
      *building* bldg* bld* bldng* footprint* house houses structures? bati batiments? geb(a|ae)ude* *gebaeude hausumring* bauwerk* pand panden gebouw*
      edific* edif construcc* construc(ao|oes) fabbricat* budov* budyn* bygning* byggnad* rakennu* epulet* bina binalar здани* будівл* *建物* *建筑* *建築* *건물*"""),
  PIPE(
      ObjectClass.UTILITY,
      Kind.PIPE,
      Cover.PAVING,
      0.3,
      """
      pipe* *pipes? cables? sewer* utilit* conduits? mains water_mains? water_lines? gas storm_drain* stormwater wastewater sanitary electric* power telecom* fib(er|re) *leitung* *kabel*
      rohr* abwasser* kanalisation haltung* canalisations? conduites? assainissement egouts? riool* riolering *leiding* tuberias? tubazion* alcantarill* fognatur* kanalizac* vodovod* труб* кабел* *管*"""),
  TREE(
      ObjectClass.TREE,
      Kind.OTHER,
      Cover.WOOD,
      1,
      "trees? *baum *b(a|ae)ume baum(kataster|bestand)* arbres? boom bomen arbol* alber[io] arvore* strom stromy drzew* trad traer puut дерев* *樹木* *树*"),
  FURNITURE(
      ObjectClass.FURNITURE,
      Kind.OTHER,
      Cover.PAVING,
      1,
      "furniture bench* lamps? *lights? lighting hydrants? bollards? poles? signs? stops? manholes? laternen? leuchten? mobilier lampadaires? lichtmast* farolas?"),
  TRAM(ObjectClass.RAILWAY, Kind.TRAM, Cover.RAIL, 2.5, "tram* strassenbahn* tranvia*"),
  RAIL(
      ObjectClass.RAILWAY,
      Kind.RAIL,
      Cover.RAIL,
      3,
      "rail rails railway* railroad* subway metro *eisenbahn* bahn* gleis* ferree* spoor* ferrocarril* ferrovi* zeleznic* kolej* железн* *鉄道* *铁路*"),
  PATH(
      ObjectClass.STREET,
      Kind.PATH,
      Cover.PATH,
      2,
      "paths? footways? footpaths? walkways? sidewalks? cycleways? trails? steps bridleway (fuss|geh|rad)weg* sentiers? escaliers? cyclable trottoirs? (voet|fiets)pad* aceras? chodnik*"),
  PEDESTRIAN(
      ObjectClass.STREET,
      Kind.PEDESTRIAN,
      Cover.PAVING,
      5,
      "pedestrian plazas? pietonne fussg(a|ae)nger*"),
  SERVICE(
      ObjectClass.STREET,
      Kind.SERVICE,
      Cover.PAVING,
      3.5,
      "service driveways? alleys? track parking* chemin empierree wirtschaftsweg*"),
  COAST(ObjectClass.WATER, Kind.COAST, Cover.WATER, 1, "coastlines?"),
  STREAM(
      ObjectClass.WATER,
      Kind.STREAM,
      Cover.WATER,
      2,
      "streams? drains? ditch* creeks? brooks? bach graben ruisseau* sloot"),
  WATER(
      ObjectClass.WATER,
      Kind.RIVER,
      Cover.WATER,
      10,
      """
      water waters waterways? waterbod* watercourses? rivers? lakes? ponds? canals? reservoirs? hydro hydrogra* *gew(a|ae)sser* wasser* fluss eau eaux rivieres? waterdeel* aguas? rios acqu[ae] fium[ei] vod[ay] wod[ay] vatten вод[аы] рек[аи] *河* *水域*"""),
  ROAD(
      ObjectClass.STREET,
      Kind.ROAD,
      Cover.ROAD,
      6,
      """
      streets? roads? roadbed roadways? highways? cent(er|re)lines? *strassen? strassen* verkehr* routes? rues? voies? voirie weg wegen wegdeel* wegvak* straat* straten calles? vias? vial* ruas? strad[ae] ulic* drogi silnic* veje? vagar дорог* улиц* *道路* *도로*"""),
  WOOD(
      ObjectClass.GREEN,
      Kind.OTHER,
      Cover.WOOD,
      1,
      "forests? woods? woodlands? wald forets? bois bos bosques? bosco lesy леса?"),
  GREEN(
      ObjectClass.GREEN,
      Kind.OTHER,
      Cover.GRASS,
      1,
      "green greens greenspaces? parks? grass* gardens? lawns? meadows? vegeta* open_spaces? gr(u|ue)n(fl|anl)* parcs? verts? jardins? groen* begroeid* parques? verdes? zelen* парки? *公園* *绿地*"),
  LAND(
      ObjectClass.LAND,
      Kind.OTHER,
      Cover.GROUND,
      1,
      """
      plots? lots? *parcel* cadast* kadast* tessellations? land_use land_cover zoning zones? blocks? districts? boundar* borders? neighbou?rhoods? wards? admin* tracts? flurst* grundst* *nutzung* *grenzen? perce(el|len) communes? limites? lotes? manzanas? particell* dzialk* участк*"""),
  OTHER(
      ObjectClass.OTHER,
      Kind.OTHER,
      Cover.GROUND,
      1,
      "contours? h(o|oe)henlinien? courbes? fences? grids? dimensions? annotations? address* adress* defpoints");

  final ObjectClass objectClass;
  final Kind kind;
  final Cover cover;
  final double widthMetres;
  private final Pattern words;

  Theme(ObjectClass objectClass, Kind kind, Cover cover, double widthMetres, String words) {
    this.objectClass = objectClass;
    this.kind = kind;
    this.cover = cover;
    this.widthMetres = widthMetres;
    this.words = Names.anyOf(words);
  }

  static Optional<Theme> named(String name) {
    String words = Names.words(name);
    return Arrays.stream(values()).filter(theme -> theme.words.matcher(words).find()).findFirst();
  }

  /** Returns the usual theme of a class. */
  static Theme of(ObjectClass objectClass) {
    return switch (objectClass) {
      case BUILDING -> BUILDING;
      case STREET, BRIDGE, TUNNEL -> ROAD;
      case RAILWAY -> RAIL;
      case WATER -> WATER;
      case GREEN -> GREEN;
      case TREE -> TREE;
      case FURNITURE -> FURNITURE;
      case LAND -> LAND;
      case UTILITY -> PIPE;
      default -> OTHER;
    };
  }
}
