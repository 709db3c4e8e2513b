// Released: never edit this file.

/** The query behind the view of schema 1.0, which a migration of Python eparse's table ends in. */
export const VIEW_1_0 = `select "eparse_cells"."id" as "id", "eparse_rows"."position" as "row", "eparse_columns"."position" as "column", case when "eparse_cells"."kind" in (0, 10, 11) then 'nan' else "eparse_cells"."value" end as "value", case "eparse_cells"."kind" when 1 then '<class ''float''>' when 2 then '<class ''str''>' when 8 then '<class ''int''>' when 3 then '<class ''bool''>' when 4 then '<class ''datetime.datetime''>' when 5 then '<class ''datetime.time''>' when 6 then '<class ''datetime.timedelta''>' when 7 then '<class ''str''>' when 9 then "eparse_cells"."type" else '<class ''float''>' end as "type", "eparse_columns"."header" as "c_header", "eparse_rows"."header" as "r_header", ("eparse_columns"."letters" || coalesce(cast("eparse_rows"."sheet_row" as text), '')) as "excel_RC", "eparse_tables"."name" as "name", "eparse_tables"."sheet" as "sheet", "eparse_files"."name" as "f_name", coalesce("eparse_cells"."timestamp", "eparse_tables"."timestamp") as "timestamp", coalesce("eparse_columns"."path", "eparse_columns"."header") as "c_path", coalesce("eparse_rows"."path", "eparse_rows"."header") as "r_path", "eparse_files"."path" as "f_path", "eparse_cells"."number" as "number"
    from "eparse_tables"
    join "eparse_files" on "eparse_files"."id" = "eparse_tables"."file_id"
    join "eparse_rows" on "eparse_rows"."table_id" = "eparse_tables"."id"
    join "eparse_columns" on "eparse_columns"."table_id" = "eparse_tables"."id"
    join "eparse_cells" on "eparse_columns"."position" between "eparse_rows"."first_column" and "eparse_rows"."last_column"
    and "eparse_cells"."id" = "eparse_rows"."id" + ("eparse_columns"."position" - "eparse_rows"."first_column")`;
