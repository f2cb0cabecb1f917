/**
 */
package org.insula.model.city;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EObject;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Terrain</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Heights on a grid of square cells, in tiles that are packs.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.insula.model.city.Terrain#getWest <em>West</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getSouth <em>South</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getStep <em>Step</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getColumns <em>Columns</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getRows <em>Rows</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getSurveyedTiles <em>Surveyed Tiles</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getTiles <em>Tiles</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getPlanPack <em>Plan Pack</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getTriangles <em>Triangles</em>}</li>
 *   <li>{@link org.insula.model.city.Terrain#getImage <em>Image</em>}</li>
 * </ul>
 *
 * @see org.insula.model.city.CityPackage#getTerrain()
 * @model
 * @generated
 */
public interface Terrain extends EObject {
	/**
	 * Returns the value of the '<em><b>West</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>West</em>' attribute.
	 * @see #setWest(double)
	 * @see org.insula.model.city.CityPackage#getTerrain_West()
	 * @model
	 * @generated
	 */
	double getWest();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getWest <em>West</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>West</em>' attribute.
	 * @see #getWest()
	 * @generated
	 */
	void setWest(double value);

	/**
	 * Returns the value of the '<em><b>South</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>South</em>' attribute.
	 * @see #setSouth(double)
	 * @see org.insula.model.city.CityPackage#getTerrain_South()
	 * @model
	 * @generated
	 */
	double getSouth();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getSouth <em>South</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>South</em>' attribute.
	 * @see #getSouth()
	 * @generated
	 */
	void setSouth(double value);

	/**
	 * Returns the value of the '<em><b>Step</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Step</em>' attribute.
	 * @see #setStep(double)
	 * @see org.insula.model.city.CityPackage#getTerrain_Step()
	 * @model
	 * @generated
	 */
	double getStep();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getStep <em>Step</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Step</em>' attribute.
	 * @see #getStep()
	 * @generated
	 */
	void setStep(double value);

	/**
	 * Returns the value of the '<em><b>Columns</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Columns</em>' attribute.
	 * @see #setColumns(int)
	 * @see org.insula.model.city.CityPackage#getTerrain_Columns()
	 * @model
	 * @generated
	 */
	int getColumns();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getColumns <em>Columns</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Columns</em>' attribute.
	 * @see #getColumns()
	 * @generated
	 */
	void setColumns(int value);

	/**
	 * Returns the value of the '<em><b>Rows</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Rows</em>' attribute.
	 * @see #setRows(int)
	 * @see org.insula.model.city.CityPackage#getTerrain_Rows()
	 * @model
	 * @generated
	 */
	int getRows();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getRows <em>Rows</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Rows</em>' attribute.
	 * @see #getRows()
	 * @generated
	 */
	void setRows(int value);

	/**
	 * Returns the value of the '<em><b>Surveyed Tiles</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The heights as imported, with their voids, from the south-west tile on.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Surveyed Tiles</em>' attribute list.
	 * @see org.insula.model.city.CityPackage#getTerrain_SurveyedTiles()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getSurveyedTiles();

	/**
	 * Returns the value of the '<em><b>Tiles</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The heights as drawn: voids filled, and water level.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tiles</em>' attribute list.
	 * @see org.insula.model.city.CityPackage#getTerrain_Tiles()
	 * @model unique="false"
	 * @generated
	 */
	EList<String> getTiles();

	/**
	 * Returns the value of the '<em><b>Plan Pack</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The hash of the pack with the outlines of the holes and of the sea.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plan Pack</em>' attribute.
	 * @see #setPlanPack(String)
	 * @see org.insula.model.city.CityPackage#getTerrain_PlanPack()
	 * @model default=""
	 * @generated
	 */
	String getPlanPack();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getPlanPack <em>Plan Pack</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Plan Pack</em>' attribute.
	 * @see #getPlanPack()
	 * @generated
	 */
	void setPlanPack(String value);

	/**
	 * Returns the value of the '<em><b>Triangles</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How many the mesh with no error has.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Triangles</em>' attribute.
	 * @see #setTriangles(int)
	 * @see org.insula.model.city.CityPackage#getTerrain_Triangles()
	 * @model
	 * @generated
	 */
	int getTriangles();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getTriangles <em>Triangles</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Triangles</em>' attribute.
	 * @see #getTriangles()
	 * @generated
	 */
	void setTriangles(int value);

	/**
	 * Returns the value of the '<em><b>Image</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Image</em>' containment reference.
	 * @see #setImage(DrapedImage)
	 * @see org.insula.model.city.CityPackage#getTerrain_Image()
	 * @model containment="true"
	 * @generated
	 */
	DrapedImage getImage();

	/**
	 * Sets the value of the '{@link org.insula.model.city.Terrain#getImage <em>Image</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param value the new value of the '<em>Image</em>' containment reference.
	 * @see #getImage()
	 * @generated
	 */
	void setImage(DrapedImage value);

} // Terrain
